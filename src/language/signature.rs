//! Takes out of a message what only says who wrote it, or to whom.

use crate::language::pattern;

/// On social channels a reply opens with its reader's handle and ends in its writer's initials.
pub fn without_handles(message: &str) -> &str {
    let handles = pattern!(r"^(?:\.?@\w+[,:]?\s+)+");
    // "^AB", "*Ana" and "~Sam" anywhere at the end; "-AB" and "/Ana" only once the sentence is over.
    let initials = pattern!(
        r"(?:\s+[\^*~]\s?\p{L}[\p{L}.]{0,14}|(?<end>[.!?)\p{Emoji_Presentation}])\s+[-–—/]\s?\p{Lu}[\p{L}.]{0,14})$"
    );
    let message = message.trim();
    let message = &message[handles.find(message).map_or(0, |found| found.end())..];
    match initials.captures(message) {
        Some(found) => &message[..found.name("end").map_or(found.get_match().start(), |end| end.end())],
        None => message,
    }
}

/// A customer's request without their introduction, sign-off, name or mail footer. It is never empty.
pub fn request_in(message: &str) -> &str {
    let introduction = pattern!(
        r"^(?i:(?:hi|hello|hey|good \w+)(?: there)?[,.!]*\s+)?(?i:my name is|this is|it['’]s|i['’]m|i am)(?: \p{Lu}[\p{Ll}'’-]+){1,3}(?: here)?(?:[,.!]+| and)\s+"
    );
    let footer = pattern!(
        r"(?is)\s+(?:sent (?:from|with|via) (?:my )?(?:i[a-z]+|android|samsung|galaxy|outlook|mail|yahoo)\b|get outlook for|--\s*\n).*$"
    );
    let sign_off = pattern!(
        r"(?x) (?<end>[.?!]\s+|\s*\n\s*|,\s+)
          (?i:(?:kind|best|warm|many|with)\ )?
          (?i:regards|wishes|thanks|thank\ you|cheers|best|sincerely|yours(?:\ \w+)?|ta|saludos|un\ saludo|gracias|cordialement|merci
            |(?:viele|liebe|beste)\ grüße|mit\ freundlichen\ grüßen|danke|grazie|(?:cordiali\ )?saluti|obrigad[oa]|cumprimentos|groet(?:en|jes)?)
          (?i:\ in\ advance)? [,.!]* (?:\s+(?:\p{Lu}[\p{L}'’.-]*|\[[A-Z_]+\]|x+\b),?){0,6} \s*$"
    );
    let bare_name = pattern!(
        r"(?<end>\?\s+|[.!]\s*\n\s*|\s+[-–—]\s*|[.?!]\s+[-–—]\s*)\p{Lu}[\p{Ll}'’-]+(?: \p{Lu}[\p{L}'’.-]*){0,2}\s*$"
    );
    let whole = message.trim();
    let mut request = &whole[introduction.find(whole).map_or(0, |found| found.end())..];
    request = &request[..footer.find(request).map_or(request.len(), |found| found.start())];
    let found = sign_off.captures(request).or_else(|| bare_name.captures(request));
    if let Some(end) = found.and_then(|found| found.name("end")) {
        request = &request[..end.start() + usize::from(end.as_str().starts_with(['.', '?', '!']))];
    }
    if request.split_whitespace().count() > 1 { request } else { whole }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_request_loses_its_writers_name_and_nothing_else() {
        for signed in [
            "Do you fit blinds? Thanks, Maya Okafor",
            "Do you fit blinds?\n\nKind regards,\nM. Okafor\n[PHONE]",
            "Hi, this is Maya. Do you fit blinds? Sent from my iPhone",
            "Do you fit blinds? - Maya",
            "Do you fit blinds? Maya",
        ] {
            assert_eq!(request_in(signed), "Do you fit blinds?");
        }
        for plain in ["Do you deliver to Leeds?", "Which is best", "It was sent from my old address", "Hi. Thanks"] {
            assert_eq!(request_in(plain), plain);
        }
    }

    #[test]
    fn handles_and_initials_go_and_the_message_stays() {
        for signed in ["@104200 It is on its way. ^AB", "@ann @bo_2 It is on its way. -Sam", "It is on its way. *JK"] {
            assert_eq!(without_handles(signed), "It is on its way.");
        }
        for plain in ["Write to @ShopHelp", "Your blood type is A - Positive", "Dial *611", "It is 2 ^ 3", "@home"] {
            assert_eq!(without_handles(plain), plain);
        }
    }
}
