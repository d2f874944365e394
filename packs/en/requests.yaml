# Model-written requests that customers commonly make, by field. To a bot, those that are far from its own examples
# stand for questions that it has no answer to.

orders: [
  where is my order, track my parcel, my package has not arrived, when will my order be delivered,
  it says delivered but I dont have it, how much does delivery cost, how long does shipping take,
  do you ship to other countries, can I choose a delivery day, I missed the delivery,
  I need to reschedule my delivery, can I get a delivery time slot, will you take away my old one,
  do you recycle packaging, can I order a sample, can it be made to measure, can I collect it from the store,
  change the delivery address, I want to cancel my order, can I add something to my order, how do I place an order,
  I didnt get an order confirmation, part of my order is missing, I received the wrong item, my item arrived damaged,
  I want to return an item, what is your returns policy, how do I get a refund, where is my refund,
  I want my money back, can I exchange it for another size, I need a return label, is this item in stock,
  when will it be available again, what sizes do you have, does it come in other colours, what is it made of,
  what are the dimensions, which model do you recommend, what is the difference between these two,
  how much does it cost, do you price match, is there a warranty, how do I get it repaired, do you sell spare parts,
  do you have a discount code, my voucher is not accepted, are there any offers on, do you sell gift cards,
  how many loyalty points do I have, can you gift wrap it, how do I leave a review, do you do wholesale,
  how do I install it, where can I find the manual, how do I clean it,
]

company: [
  what are your opening hours, are you open on public holidays, where are you located, where is my nearest branch,
  is there parking, is there wheelchair access, can I bring my dog, what is your phone number,
  what is your email address, can you call me back, where is your website, are you hiring, how do I apply for a job,
  who owns the company, how do I make a complaint, I want to give some feedback, what is your privacy policy,
  send me a copy of my data, where are your terms and conditions, are your products sustainable,
  I am a journalist with a press enquiry, we would like to partner with you, which countries do you operate in,
  is there an age limit, do you have an app, is your service safe to use, do you speak Spanish,
]

accounts: [
  I forgot my password, I cant log in, my account is locked, how do I create an account, I want to delete my account,
  change my email address, update my phone number, I have moved and need to update my details,
  how do I change my name, I didnt receive the verification code, how do I verify my identity, why do you need my ID,
  which documents do you accept, my ID check failed, someone has hacked my account, I got a suspicious email,
  turn on two factor authentication, unsubscribe me from emails, turn off notifications, can I add another user,
  can my child have an account, I lost my phone, what is my username, how do I refer a friend,
]

billing: [
  how can I pay, which cards do you accept, can I pay with PayPal, can I use Apple Pay or Google Pay,
  can I pay in cash, can I pay in instalments, my payment was declined, I was charged twice,
  I was charged the wrong amount, what is this extra fee, there is a charge I dont recognise,
  why is my payment still pending, my payment was reversed, I need an invoice, send me a receipt,
  when is my bill due, why is my bill so high, I want to pay my bill, I cant afford to pay this month,
  is there a late fee, set up a direct debit, I dont recognise this direct debit, update my card details,
  turn on automatic payments, cancel my subscription, pause my membership, upgrade my plan, move to a cheaper plan,
  when does my contract end, is there a free trial, why has the price gone up, does the price include tax,
  my refund is not showing on my statement,
]

banking: [
  what is my balance, show my recent transactions, I need a statement, my balance has not updated,
  how do I send money to someone, my transfer has not arrived, how long does a transfer take,
  why did my transfer fail, I sent money to the wrong account, can I cancel a payment, is there a fee for transfers,
  how do I add a new payee, how do I receive money from abroad, can my salary be paid in,
  what is my account number and sort code, how do I add money to my account, my top up did not go through,
  is there a limit on deposits, is there a charge for adding money, can I pay in a cheque, I lost my card,
  my card was stolen, freeze my card, I think someone has used my card, my card is not working,
  my new card has not come, how do I activate my card, I need a replacement card, can I get a second card,
  my card is about to expire, can I have a virtual card, how do I link a card in the app, contactless does not work,
  where can I use my card, is it Visa or Mastercard, I forgot my PIN, how do I change my PIN, my PIN is blocked,
  where is the nearest cash machine, the cash machine kept my card, I could not withdraw cash,
  the cash machine gave me too little, is there a fee for withdrawals, I did not make this withdrawal,
  what is the exchange rate, the exchange rate I got is wrong, which currencies do you support,
  how do I change money into euros, can I use my card abroad, what is the interest rate, I want to apply for a loan,
  can I increase my credit limit, what is my credit score, do you run a credit check, I need an overdraft,
  how do I get a mortgage, open a savings account, how do I buy shares, can I buy bitcoin, how is my pension doing,
  how much tax do I owe,
]

technology: [
  the app keeps crashing, the website is down, I get an error message, the page wont load,
  my internet is not working, my wifi is very slow, is there an outage in my area, I have no signal,
  how do I reset my router, how much data do I have left, how much is roaming, I need a new SIM card,
  can I keep my number, how do I unlock my phone, the battery drains quickly, my device wont switch on,
  the screen is cracked, there is no sound, how do I connect it by bluetooth, how do I update the software,
  is it compatible with my laptop, how do I export my files, I deleted something and need it back,
  do you have an API, my printer wont print, I need a licence key, which channels are included,
  the video keeps buffering,
]

travel: [
  I want to book a flight, is my flight on time, my train was cancelled, can I change my booking,
  I want to cancel my reservation, how do I check in, can I choose my seat, what is the baggage allowance,
  my luggage is lost, do I need a visa, I want compensation for a delay, book a hotel room, what time is check out,
  is breakfast included, I want to hire a car, I need a taxi, when is the next bus, how much is a ticket to Paris,
  I left something on board, what is there to do in the city, do I need any vaccinations,
  how do I get to the airport,
]

food_and_leisure: [
  book a table for tonight, can I see the menu, do you have vegan options, does it contain nuts, my food was cold,
  I want to order a pizza, how long is the wait, recommend a restaurant nearby, how many calories are in it,
  give me a recipe for dinner, are there tickets left for the concert, what films are on,
  when is the next yoga class, how do I join the gym, can I hire the venue for a party,
]

services: [
  I need to make an appointment, can I move my appointment, I want to cancel my appointment,
  the engineer did not turn up, I want to see a doctor, I need a repeat prescription, are my test results ready,
  I have a headache, what are the side effects, I want to make an insurance claim, what does my policy cover,
  I need a quote, renew my policy, I have had a car accident, my car needs a service, my tyre is flat,
  submit a meter reading, there is a power cut, I can smell gas, my boiler is broken, there is a leak in my kitchen,
  I want to switch supplier, when is the bin collection, how do I renew my passport, I want to appeal a parking fine,
  when is the rent due, I want to view a flat, how do I enrol on a course, when are the exams,
  how many days of holiday do I have left, when do I get paid, I need legal advice, how do I make a donation,
  a relative has died,
]

small_talk: [
  what time is it, what is the date today, what is the weather like, will it rain tomorrow, tell me a joke,
  tell me something interesting, who won the match, what is in the news, who is the president,
  what is the capital of Australia, how tall is the highest mountain, what is 12 times 7,
  convert miles to kilometres, how do you say hello in French, what does this word mean, how do you spell necessary,
  play some music, set an alarm, remind me to call my mum, add milk to my shopping list, what is on my calendar,
  send a text to my friend, turn off the lights, how is the traffic, write me a poem, help me with my homework,
  what is the meaning of life, how old are you, where do you live, who made you, what is your name,
  what is your favourite colour, do you have any pets, do you like football, will you marry me, I am bored,
  I feel sad today, my cat is asleep on the sofa, politics is so silly these days, what do you think of modern art,
  I like turtles, flip a coin, this is a test,
]
