# What every language has, with or without a pack of its own. The English pack explains the keys.
money:
  # Codes that are also words, such as TRY and PEN, are left out.
  currencies: {
    dollar: [$], USD: [usd, us$], EUR: [eur, €], GBP: [gbp, £], JPY: [jpy, ¥, 円], INR: [inr, ₹], CNY: [cny, rmb, 元],
    KRW: [krw, ₩], BRL: [brl, r$], CAD: [cad, c$, ca$], AUD: [aud, au$], NZD: [nzd, nz$], MXN: [mxn, mx$],
    SGD: [sgd], HKD: [hkd, hk$], CHF: [chf], SEK: [sek], NOK: [nok], DKK: [dkk], PLN: [pln, zł], CZK: [czk], HUF: [huf],
    ZAR: [zar], AED: [aed], ILS: [₪], TRY: [₺], UAH: [uah, ₴], RUB: [₽], NGN: [ngn, ₦], PHP: [₱], THB: [thb, ฿],
    ARS: [ars], CLP: [clp],
  }
