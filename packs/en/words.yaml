# Model-written word classes. An entry may have several words. Case and punctuation do not matter.

# Dropped from the start of a clause.
openers: [
  hi, hello, hey, hiya, good morning, good afternoon, good evening, ok, okay, oh, ah, um, uh, er, erm, hmm, oops,
  well, so, and, also, but, plus, btw, by the way, actually, anyway, sorry, please, pls, wait, first, firstly,
  secondly, quick question, one more thing, just, look, listen,
]

articles: [
  a, an, the,
]

# Start a statement.
subjects: [
  i, im, ive, id, ill, we, my, our, there, theres, it, its, you, please,
]

# Keep a clause from being agreement.
reservations: [
  need to, have to, got to, make sure, be sure, be certain, i need the, i need a, i need an, i need more, send me,
  would have, was going, make it, take me,
]

# A set phrase that ends in one of these, or in a negation, runs on into the words that follow it.
open_ends: [
  to, am, is, was, has, have, do, does, did, would, might, may, what, why, think, guess, suppose, maybe, perhaps,
]

# Say outright that another request follows.
additions: [
  also, plus, btw, by the way, additionally,
]

# With `companions` and `party_words`, these count a party: "me and my wife".
speaker: [
  me, myself, i,
]

companions: [
  wife, husband, partner, girlfriend, boyfriend, friend, colleague, son, daughter, mum, mom, mother, dad, father,
  brother, sister,
]

party_words: [
  just, only, its, it, will, itll, be, and, plus, with, my, our, a, an, the, please, thanks,
]

# Answer a question, whatever follows them.
leading_yes: [
  yes, yeah, yea, yep, yup,
]

leading_no: [
  no, nope, nah,
]

# May join two requests in one sentence.
joiners: [
  and, also, plus, as well as, btw, by the way, additionally,
]

# Start a new clause.
contrasts: [
  but, however, although, i just want, i only want,
]

# Make a question of a clause that starts with one.
question_openers: [
  what, whats, wat, when, whens, where, wheres, why, who, whos, whose, which, how, hows, is, isnt, are, arent, am i,
  was it, were you, does, doesnt, did you, did it, did my, did i, do you, do u, do i, do we, do they, do the,
  dont you, can, cant i, cant you, cant it, cant we, cant they, could, will i, will you, will it, will that, will this, will my, will the,
  will there, will they, wont it, would i, would you, would it, would that, should i, shall i, may i, must i,
  have you, have i, has my, has it, has the, any chance, any idea,
]

# Make a question of a clause wherever they stand.
indirect_questions: [
  i wonder, wondering, want to know, need to know, like to know, tell me, let me know, remind me, want to ask,
  wanted to ask, like to ask, find out, curious, do you, can you, could you, can i, how much, how long, how many,
  what time,
]

# Start a question that leans on the last topic.
follow_up_openers: [
  and, what about, how about, and what about, and how about, what if, even, also, same for,
]

# Point back to something that was said before.
pronouns: [
  it, its, that, this, they, them, those, these, one, there,
]

# Start a question whose pronoun points to nothing.
impersonal_openers: [
  is there, are there, will there, was there, is it possible, is it ok, is it okay, would it be possible,
]

negations: [
  not, no, never, nothing, nobody, none, neither, nor, without, cannot, cant, dont, doesnt, didnt, wont, wouldnt,
  shouldnt, couldnt, mustnt, neednt, isnt, arent, wasnt, werent, hasnt, havent, hadnt, aint,
]

# The customer does not want what follows.
unwilling: [
  dont want, do not want, dont wanna, dont really want, dont actually want, dont even want, doesnt want, not want,
  not wanting, no longer want, never want, wouldnt want, dont need, do not need, dont really need, wont need,
  wont be needing, no longer need, no need, dont wish, do not wish, no wish, dont intend, no intention, no plans,
  dont plan, not planning, not trying, not looking, not asking, not going to, not gonna, not interested, not ready,
  rather not, prefer not, decided not, decided against, chose not, changed my mind about, must not, mustnt,
  should not, shouldnt, i wont, i will not, we wont, please dont, please do not, wouldnt like, would not like,
]

# The customer says that they did not ask for what follows.
denials: [
  never asked, didnt ask, did not ask, never said, didnt say, did not say, never wanted, didnt want, did not want,
  didnt mean, did not mean, never meant, never requested, didnt request, did not request,
]

# Forbid what follows when they start a clause.
prohibitions: [
  dont, do not, never, not, no, stop, without,
]

# The customer has not made up their mind, or sets a condition.
hedges: [
  if, unless, whether, provided, providing, as long as, assuming, suppose, supposing, in case, until, maybe, perhaps,
  might, thinking about, thinking of, considering, should i, do i need, do i have to, will i need, will i have to,
  would i need, would i have to, what happens, what would happen, hypothetically, almost, nearly,
  why, before i, before we,
]

# Put off what a yes agrees to: "yes, after the parcel arrives".
postponements: [
  after, afterwards, later, tomorrow, tonight, next week, next time, once, when, first, in a minute, in a bit,
  in a moment, decide, think about,
]

# Start what the customer means to do next: "I'll pop in tomorrow".
intentions: [
  lets, let us, ill, i will, we will, i shall, im going to, i think ill, i guess ill, then ill,
]

# In front of a number these are no hedge: "yes, nearly three weeks".
approximations: [
  almost, nearly,
]

# Announce a new value.
corrections: [
  actually, sorry, i mean, instead, oops, make it, make that, rather, prefer,
]

# Announce a new value even while another one is being asked for.
insistent_corrections: [
  meant, change, wrong, should be, correction, incorrect, different, another, amend, edit, update, mistake,
  not right, switch, move, the other,
]

# Reject the value that follows, as negations do.
value_refusals: [
  instead of, rather than, except, other than, apart from,
]

# Can only mean somebody who works for the brand.
people: [
  agent, agents, human, humans, human being, person, representative, representatives, rep, operator, advisor,
  adviser, supervisor, manager, staff, employee, colleague, colleagues, specialist, customer service,
  customer support, customer care, live chat,
]

# Mean the same beside a word of `contact`.
anybody: [
  someone, somebody, anyone, anybody, people, support, team, whoever,
]

contact: [
  talk, speak, chat, connect, transfer, transferred, put me through, put through, pass me, hand me, switch me,
  escalate, reach, get through, contact, take over,
]

# Make a request of a sentence that names one of `people`.
wanting: [
  want, wanna, need, id like, would like, prefer, rather, demand, get me, give me, can i get, can i have,
]

# Ask the bot to do what follows.
requesting: [
  can you, could you, can u, would you, will you, please,
]

bots: [
  bot, bots, chatbot, robot, machine, computer, ai,
]

# Lead from a request for a person to what it is about.
subject_markers: [
  about, regarding, concerning, re, because, cos, cause, as, since,
]

# Do the same beside a word of `contact`.
purpose_markers: [
  to, for, who, that, so, on, and, in, from, with, i, my, this, instead, not, or,
]

# Show that the bot has asked for a question, which is then a value like any other.
question_requests: [
  question, questions, ask, query, enquiry, inquiry, help, know, message,
]

# In order, as are `cardinals`.
ordinals: [
  first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth,
]

cardinals: [
  one, two, three, four, five, six, seven, eight, nine, ten,
]

ordinal_endings: [
  st, nd, rd, th,
]

last: [
  last, final, bottom,
]

# May stand around a position, as in "I'll take the second one".
pick_words: [
  the, number, option, choice, one, ill, i, id, take, want, like, mean, go, with, ok, yes, please, pls, thanks,
]

# What customers call a value of each type when they want to change it.
date_names: [
  date, day, dates, when,
]

number_names: [
  number, quantity, many, count,
]

amount_names: [
  amount, sum, price, much,
]

email_names: [
  email, e mail, mail,
]

phone_names: [
  phone, mobile, telephone, number,
]

location_names: [
  location, place, where,
]

# Say nothing of what a message is about.
common: [
  a, an, the, i, im, ive, id, ill, me, my, mine, myself, we, us, our, you, u, your, ur, youre, yours, he, she, his,
  her, it, its, they, them, their, this, that, thats, these, those, there, theres, here, is, am, are, r, was, were, be,
  been, being, do, does, did, have, has, had, will, would, can, could, shall, should, may, might, must, to, of, in, on,
  at, for, from, with, by, as, about, into, up, out, and, or, but, so, if, then, than, also, too, just, only, really,
  very, quite, still, yet, now, again, any, some, all, please, pls, thanks, thank, hi, hello, hey, ok, okay, yes, yeah,
  no, not, dont, what, whats, when, where, wheres, why, who, which, how, get, got, want, wanna, need, like, know, tell,
  let, lets, make, go, going, one, ones, thing, something, anything, possible, available, fine, good, great, suit,
  suits, say, think, maybe, sorry, actually, instead, help, able, way, guys, therell, itll, thatll, theyre, weve, hes,
  shes,
]

# An example that has one of these forms also stands for the other.
contractions:
  thats: [that, is]
  its: [it, is]
  theres: [there, is]
  im: [i, am]
  ive: [i, have]
  ill: [i, will]
  id: [i, would]
  youre: [you, are]
  thatll: [that, will]
  dont: [do, not]
  doesnt: [does, not]
  didnt: [did, not]
  isnt: [is, not]
  havent: [have, not]
  cant: [cannot]

# How a symbol in an option, such as Basic+ or C#, is spoken.
symbols:
  "+": [plus, positive]
  "-": [minus, negative]
  "#": [sharp]

# Whether a title ends in its verb, as "Bestellung stornieren" does.
verb_last: false
