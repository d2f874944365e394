# Model-written examples of each conversational act. Case and punctuation do not matter. A phrase may stand under
# several acts, and the dialog's state then decides. The words of an act's examples are also the only words that count
# as wholly understood for it, so keep doubtful words out of `agree`, `leave` and `person`.

# Those that also stand under `acknowledge` are weak: they confirm only straight after the question.
agree: [
  yes, yeah, yea, yeh, yep, yup, ya, yah, y, ye, yas, yse, yess, aye, sure, ok, okay, k, kk, okey, oki, okie dokie,
  alright, all right, alrighty, right, correct, exactly, precisely, indeed, absolutely, definitely, certainly,
  totally, affirmative, agreed, of course, obviously, naturally, if you would, if you could, yes if you can,
  that would help, sure thing, for sure, you bet, by all means, gladly, deal, its a deal, true, bingo, spot on,
  positive, 100%, confirm, confirmed, I confirm, I confirm that, I confirm the details, confirm it,
  I agree, I accept, accepted, I approve, approved, I consent, you have my approval, you have my permission,
  everything is confirmed, I affirm it, consider it confirmed, permission granted, I confirm the same,
  proceed further, go ahead and book this, yes those tickets are right, yes I acknowledge it, go ahead,
  go ahead with it, go right ahead, go on, go for it, go on then, go, do it, do that, do so, please do, do it now,
  do it right away, lets do it, lets do that, lets go, lets go ahead, lets go with that, proceed, proceed with it,
  continue, carry on, you can go ahead, you may proceed, make it so, make it happen, get it done, set it up,
  put it through, submit it, lock it in, sign me up, finalise it, finalize it, complete the process,
  ready to proceed, happy to go ahead, I want to go ahead, I would like to proceed, go ahead with the booking,
  go ahead and make the reservation, yes book it, yes reserve it, yes buy them, yes get it started, yes play it,
  I do, I am, it is, it has, I have, I did, I would, it does, it was, I am sure, im sure, im certain, I am positive,
  yes im quite sure, I understand and agree, yes I know, yes I want to, yes I want that, yes I would like to,
  id like that, I would love that, im happy with that, I am fine with that, im ok with it, im in, im ready,
  thats right, that is right, thats correct, that is correct, this is correct, its correct, all correct,
  thats all correct, everything is correct, everything looks right, the details are correct, all of that is accurate,
  the information is right, you are right, youre correct, you got it, youve got it right, you have it all right,
  you nailed it, thats it, that is it, thats the one, this is the one, thats exactly it, quite right, thats true,
  those are right, it sure is, thats what I need, thats exactly what we needed, thats what I want,
  that is what I need, just what I wanted, exactly what I was looking for, thats what I asked for,
  that is what I said, thats the plan, good, great, fine, perfect, excellent, lovely, brilliant, wonderful, awesome,
  fantastic, cool, super, nice, amazing, terrific, splendid, sweet, grand, very good, very well, thats all right,
  that is all right, thats alright, thats all good, that is all good, thats all fine, that is all fine,
  thats all great, thats all perfect, beautiful, marvellous, all good, thats good, thats great, thats fine,
  that is fine, thats ok, thats perfect, that is ideal, its fine, this is good, thats acceptable, fine by me,
  fine with me, good for me, ok with me, good to go, no problem, no objection, why not, sounds good, sounds great,
  sounds right, sounds perfect, that sounds good, that sounds fine to me, it all sounds about perfect,
  sounds like a plan, looks good, looks right, that looks great to me, seems good, that seems correct,
  everything appears in order, is good, is great, is fine, is perfect, is ok, that works well, that suits me well,
  that sound good, that works, that works for me, works for me, this works well for us, that will work,
  that would work nicely, that should work, that will do, thatll do, that will be fine, that would be great,
  thatd be perfect, thatll be good, that suits me, it suits me very well, suits me fine, that is much better,
  now its right,
]

refuse: [
  no, n, nope, nah, naw, no way, never, negative, no thanks, no thank you, not really, not now, not yet, not today,
  not right now, not just now, not at the moment, not at this time, not this time, not for now, not at all,
  absolutely not, definitely not, certainly not, of course not, hell no, god no, no chance, not a chance, no need,
  dont, do not, please dont, dont do it, dont do that, do not do that, dont go ahead, do not proceed, I dont,
  I do not, im not, I am not, it isnt, it is not, it hasnt, it has not, I havent, I didnt, it doesnt, it wasnt,
  I dont think so, I dont want to, I dont want that, I do not want this, I dont agree, I disagree, I decline,
  I refuse, id rather not, I would rather not, better not, ill pass, thanks anyway, thank you anyway,
  thanks but no thanks, im good, I am good, im fine, im ok, im all set, thats not necessary, that wont be needed,
  nothing,
]

hesitate: [
  hmm, hm, um, uh, er, erm, well, maybe, perhaps, possibly, probably, I guess, I guess so, I suppose, I suppose so,
  I think so, I think, not sure, im not sure, I am not sure about this, im not so sure, unsure, im undecided,
  I cant decide, let me think, let me think about it, I need to think, ill think about it,
  I will have to think it over, I need more time, let me sleep on it, maybe later, later, another time,
  some other day, it depends, that depends, kind of, sort of, more or less, I might, I may do, if you say so,
  if I must, yeah right, yeah sure whatever, yes and no, as if, im having second thoughts, im in two minds,
  I need to ask my partner, let me check with my husband, I have to talk to my wife first,
  I need to speak to someone at home, let me confirm with my boss, I need to confirm that, let me confirm,
  I want the details first, I need information, I want to look at it, I want to be sure, I have to be certain,
  I want to check that its right, I will confirm later, ill let you know, ill get back to you, I would have liked to,
  that would have been good, I hope that is right, that should be right I think, almost, nearly,
]

pause: [
  wait, hold on, hang on, hold up, hold on a second, hang on a minute, wait a moment, wait a sec, wait a minute,
  one sec, one second, one moment, one minute, one min, a moment, a sec, a second, a minute, sec, 1 sec, 1 min,
  2 secs, 2 mins, two secs, two minutes, just a tick, give me a second, give me a minute, give me a moment,
  gimme a sec, give me a few minutes, bear with me, stand by, brb, be right back, back in a minute,
  ill be right back, ill come back, I will come back to you, let me look, let me check, let me see,
  let me have a look, let me find it, let me go and get it, let me grab it, let me try, let me try that,
  ill try that, ill check, I will have a look, im looking, im checking, looking for it now, checking, checking now,
  still looking, im just finding the email, I need to find it, I need a minute, let me dig it out, its loading,
  im still here, still here, someone is at the door, my phone is ringing, nearly there, not so fast,
]

acknowledge: [
  ok, okay, k, kk, okey, oki, okie dokie, alright, all right, alrighty, right, righto, good, great, fine, perfect,
  excellent, lovely, brilliant, wonderful, awesome, fantastic, cool, super, nice, amazing, terrific, splendid, sweet,
  grand, very good, very well, thats all right, that is all right, thats alright, thats all good, that is all good,
  thats all fine, that is all fine, thats all great, thats all perfect, beautiful, marvellous, all good, thats good,
  thats great, thats fine, that is fine, thats ok, thats perfect, its fine, sounds good, sounds great, that sounds good,
  no problem, np, no worries, not a problem, dont worry, I see, ah, oh, aha, got it, gotcha, I get it, understood,
  I understand, noted, duly noted, roger that, makes sense, that makes sense, fair enough, good to know,
  thats good to know, thats useful to know, thats clear, thats a relief, good news, thats reasonable, not bad,
  thats not too bad, interesting, will do, ill do that, I will give that a go, ill wait then,
  ill keep an eye out for it, that explains it, that answers my question, that worked, it works now, its working now,
  that fixed it, sorted, all sorted, found it, oh well, thats a shame, what a pity, too bad, wow, phew, lol, haha, ha,
  just curious, I was just curious, just wondering, I was just wondering, just checking, I was just checking,
  just asking, I thought so, thought so, I thought as much, good to hear, glad to hear it, thats what I thought,
  I found it, ive found it, thats grand, thats brilliant, thats lovely, thats handy, shame, pity, a shame,
  merry christmas, happy christmas, happy holidays, happy new year,
]

thank: [
  you have been most helpful, you have been very helpful, youve been a great help,
  thanks, thank you, thank u, thankyou, thank, thx, thanx, thnx, tnx, thks, ty, tysm, ta, cheers, many thanks,
  thanks a lot, thanks a bunch, thanks a million, thanks so much, thanks very much, thank you so much,
  thank you very much, thank you kindly, thanks again, thank you again, thanks anyway, thank you anyway,
  thanks for that, thanks for your help, thanks for the help, thank you for your help,
  thank you for all your help today, thanks for helping me, thank you for helping me out, thanks for the info,
  thanks for the information, thanks for letting me know, thanks for everything, thank you for your time,
  thank you for your assistance, thanks for asking, thanks for checking, thanks for sorting that,
  thanks for the quick reply, much appreciated, appreciated, appreciate it, I appreciate it, I appreciate your help,
  im very grateful, thats helpful, very helpful, that helps, that helped, that was really useful,
  youve been a great help, you have been very helpful, youre a star, you are the best, legend, nice one, great job,
  well done, great service, I love your products, your staff were great, your delivery was excellent,
  I want everyone to know how good you are,
]

greet: [
  hi, hello, hey, hiya, heya, hallo, helo, howdy, yo, greetings, hi there, hello there, hey there, hi again,
  hello again, hi team, hi all, hi guys, hello bot, hi bot, good morning, good afternoon, good evening, good day,
  morning, afternoon, evening, how are you, how are you doing, how are you today, hows it going, how r u, whats up,
  hope you are well, I hope youre having a good day, nice to meet you, are you there, are you still there,
  anyone there, is anybody there, im back,
]

# The customer is about to say what they want, or has more to ask.
open: [
  I have a question, I have a quick question, ive got a question, I have a few questions, quick question, question,
  a question, I have a query, I have an enquiry, can I ask something, can I ask you a question,
  could I ask a quick one, I wanted to ask something, I was wondering, I would like some information, help, help me,
  I need help, I need some help, I need your help with something, can you help, can you help me,
  could you help me with something, I wonder if you can help, hope you can help, I need assistance, I have a problem,
  I have an issue, ive got a bit of a problem, excuse me, sorry to bother you, sorry to trouble you, pardon me,
  the thing is, heres the thing, so, its like this, basically, listen, look, let me explain,
  so basically what happened is, one more thing, one more question, another question, another thing, one last thing,
  I have another question, theres something else, there is one more thing, something else, I need something else,
  I have more questions, thats not all, that is not all, thats not everything, im not done, I am not finished yet,
  dont go, dont close the chat, before you go, before I go,
]

# The customer asks who or what they are talking to.
identity: [
  are you a bot, are you a robot, are you a chatbot, are you a machine, are you a computer, are you ai, are you an ai,
  are you human, are you a human, are you a person, are you a real person, are you a real human,
  are you an actual person, are you real, are you an agent, are you a bot or a human, are you a real person or a bot,
  are you human or ai, r u a bot, r u real, r u human, is this a bot, is this a robot, is this automated, is this ai,
  is this a real person, is this a human, is this a bot or a real person, am I talking to a bot,
  am I talking to a human, am I talking to a real person, am I speaking to a person or a bot,
  am I chatting with a robot, am I chatting to a machine, who am I talking to, who am I speaking with, who are you,
  who is this, what are you, whats your name, what is your name, do you have a name, bot or human, human or bot,
]

# The customer asks what the bot can help with.
topics: [
  what can you do, what can u do, what can you do for me, what else can you do, what can you help with,
  what can you help me with, what else can you help with, what things can you help with, how can you help,
  how can you help me, what can I ask, what can I ask you, what sort of things can I ask you,
  what kind of questions can you answer, what do you know about, menu, main menu, show me the menu, show me the options,
  show the topics, list of topics,
]

leave: [
  bye, goodbye, good bye, bye bye, byebye, bye for now, cya, see you, see ya, see you later, see you soon, talk soon,
  talk to you later, ttyl, good night, goodnight, farewell, cheerio, ciao, take care, all the best, have a good day,
  have a nice day, have a great day, have a good one, have a lovely evening, have a nice weekend,
  enjoy the rest of your day, thats all, that is all, thats it, that is it, thats everything, that is everything,
  that will be all, thatll be all, that would be all, that will be everything, that will be it, thatll be it,
  that was all, that should be all, thats all for now, that is all for today, thats it for now, thats it for today,
  thats all I need, that is all I needed, thats all I wanted to know, thats all the help I need, that covers it,
  you have covered everything, I have everything I need, nothing else, nothing more, nothing further,
  nothing else for now, no more questions, no further questions, I dont need anything else, im done, I am done,
  im all done, were done here, all done, im finished, end chat, end the chat, close the chat,
  close this conversation, you can close this chat now, end the conversation,
]

# The customer did not mean to write at all.
wrong_chat: [
  wrong chat, wrong window, wrong conversation, wrong company, wrong tab, I opened this chat by mistake,
  I opened this by accident, I clicked this by mistake, I messaged you by mistake, I didnt mean to message you,
  I didnt mean to open this chat, that message wasnt meant for you,
]

# The last answer failed. Where free text is asked for, these are an answer like any other.
unhelpful: [
  that didnt help, that did not help, that doesnt help, this doesnt help me, this isnt helping, youre not helping,
  not helpful, thats not helpful, that wasnt very helpful, unhelpful, no help, thats no help at all, no good,
  thats no good, no use, no luck, that didnt work, that did not work, it didnt work, that doesnt work, didnt work,
  still not working, it still doesnt work, its still not fixed, still the same, same problem, still nothing,
  I tried that, I already tried that, ive tried that already, I already did that,
  ive done all that and it made no difference, I know that already, you already said that, you said that before,
  you keep saying the same thing, stop repeating yourself, we are going round in circles, thats not what I asked,
  that is not what I asked for, thats not what I meant, not what I wanted, thats not my question,
  that doesnt answer my question, you didnt answer my question, you havent answered me, answer my question,
  wrong answer, that is all wrong, you dont understand, you are not understanding me, you misunderstood,
  youre not listening, you dont get it, read what I wrote, I just told you, I already told you, that makes no sense,
  that has nothing to do with it, thats irrelevant, that doesnt solve my problem, this hasnt solved anything,
  thats not good enough, tried that, tried it, already tried that, ive tried that, done that, ive done that, did that,
]

anger: [
  useless, you are useless, youre useless, this is useless, useless bot, stupid bot, dumb bot, you are stupid, idiot,
  stupid machine, this bot is rubbish, this chat is a joke, what a joke, absolute joke, this is a joke, are you kidding me, you must be joking,
  are you serious, ridiculous, this is ridiculous, this is unacceptable, unacceptable, outrageous,
  this is a disgrace, disgusting, pathetic, hopeless, rubbish, terrible, awful, unbelievable, appalling service,
  worst service ever, your customer service is horrible, worst company I have dealt with, what a waste of time,
  you are wasting my time, this is pointless, thanks for nothing, im so angry, I am furious, im fed up,
  I am sick of this, ive had enough, this is so frustrating, im getting really annoyed, this is driving me mad,
  im very disappointed, I am not happy, I hate this, you suck, this sucks, shut up, screw you, go to hell, fuck off,
  fuck you, fuck this, for fucks sake, ffs, wtf, what the hell, this is bullshit, this is shit, piece of crap,
  bloody hell, damn it, for gods sake, oh come on, ugh, argh, I give up, im never buying from you again,
  im taking my business elsewhere, you are thieves, this is a scam,
]

# The first twenty also teach the ranking of responses what a request for a person looks like.
person: [
  I want to talk to a human, can I speak with a real person, connect me to an agent, live agent please,
  get me a representative, is there a human I can chat with, is there anyone real there, I need to speak to someone,
  put me through to your staff, let me talk to your manager, "I don't want a bot, I want a person",
  "stop, you are a useless robot, get a human", can a real human help me,
  could somebody from your team take over this chat, I would rather deal with an employee,
  escalate this to a supervisor, hand me over to customer service, are there any agents available, operator,
  I'd like a live person instead of this chatbot, agent, human, person, representative, rep, advisor, adviser,
  supervisor, manager, a human, a person, an agent, real person, a real person, real human, live agent, live person,
  human agent, human being, live chat, live support, human help, customer service, customer support, customer care,
  talk to a person, talk to a human, talk to an agent, talk to someone, speak to a person, speak to an agent,
  speak to a human, speak to someone, chat with an agent, talk to support, transfer me, put me through, connect me,
  escalate, escalate this, I need an agent, I need a human right now, I want a person, I want a real human being,
  give me a human, get me someone real, get me an actual person asap, can I get a human, can I have an agent,
  I would like an advisor, id prefer a person, I need help from a human, I demand to speak to a manager,
  I want to speak to whoever is in charge, I wanna talk to somebody, can I talk to someone,
  could I speak to somebody in your company, may I chat to a member of staff, can I speak to a colleague,
  id like to talk to one of your colleagues, I would like to speak with a member of your team,
  let me speak to a real live person, can u connect me with customer support, could you transfer me to a live agent,
  pass me to a human, please put me through to someone who can actually help, switch me over to a person immediately,
  put a human on, put me in touch with a person, I want to be transferred to an agent,
  is it possible to speak to a person, is there someone I can talk to, is there anybody I could speak with,
  how do I talk to a human, how can I reach a real person, how do I get through to an agent, any chance of a human,
  I need to talk to real people, I want to chat with the support team, I need a damn human, get me a fucking person,
  can I talk to a billing specialist, speak to sales staff, I need to contact a customer service representative,
  I dont want to talk to a bot, I do not want to chat with a robot, I dont want to deal with a machine, no more bots,
  not a bot, I want a human not a computer,
]

# The customer does not have the value that was asked for, or will not give it.
lack: [
  I dont know, I do not know, dont know, dunno, idk, no idea, I have no idea, no clue, havent a clue, not sure,
  im not sure, I dont remember, I cant remember, I cant recall, I forgot, ive forgotten it, I dont have it,
  I do not have it, dont have it, I dont have one, I dont have that, I havent got it, I havent got one,
  I dont have it with me, I dont have it to hand, I dont have the number, I dont have an order number,
  I dont know my account number, I dont have an email address, I dont have a reference, I cant find it,
  I cannot find it anywhere, cant find it, I cant find the number, I cant find my confirmation, I cant see it,
  I couldnt find the receipt, I lost it, ive lost the paperwork, I deleted the email, I threw it away,
  I never got one, I never received a confirmation email, I didnt get an email, I wasnt given one, there isnt one,
  there is no number on it, I cant get into my email, it was a gift so I dont have it, my husband has it,
  its at home, where do I find it, where would I find that number, where is it written, can you look it up,
  can you find it for me, can you search by my email address, could you find it with my postcode,
  can I give you my name instead, can you use my phone number instead, is there another way to find it,
  can we do this without it, you should already have it, id rather not say, I would rather not tell you,
  I prefer not to say, I dont want to give that, I dont want to give you my name, I do not want to share my details,
  I dont want to share it, im not comfortable giving that out, im not telling you, thats private,
  none of your business, skip, skip this, can I skip this question,
]

# A question about the question that the bot asked.
ask: [
  why, what, huh, eh, pardon, come again, what for, how come, why do you need that, why do you need it,
  why do you ask, why do you want to know, what do you need that for, what is it for, what will you do with it,
  do you really need that, is that necessary, do I have to, is it required, what do you mean, what does that mean,
  I dont understand, I dont understand the question, im confused, can you repeat that, say that again,
  can you explain, what was the question, which one, like what, what are the options, what are my choices,
  what format, what should I type, is that right, is that correct, is it ok, is that all, are you sure,
  will that work, would that be fine, do I confirm, should I go ahead, can I do that, what happens next, is it done,
]

correct: [
  wrong, thats wrong, that is wrong, its wrong, incorrect, thats incorrect, thats not right, that is not correct,
  not quite, not quite right, not exactly, you got it wrong, the details are wrong, something is wrong there,
  theres a mistake, I made a mistake, my mistake, oops, typo, correction, change, change it, change that, edit,
  I want to change it, I need to change something, can I change that, could we change one thing, let me correct that,
  I need to amend the details, can I go back, go back, I meant something else, I typed it wrong,
  I gave you the wrong one, make it a different one, can I pick another one, or no, or rather, or better,
  or better still, or actually, or wait,
]

# Of the task under way.
cancel: [
  cancel, cancel that, cancel it, cancel this, stop, stop it, stop that, stop this, quit, exit, abort, never mind,
  nevermind, nvm, never mind that, forget it, forget that, forget about it, forget I asked, leave it,
  leave it for now, leave it as it is, lets leave it, keep it, ill keep it, I want to keep it, keep it as it is,
  keep my order, I would like to keep the booking, I am happy with what I have, drop it, scrap that, scratch that,
  ignore that, disregard that, dont bother, dont worry about it, it doesnt matter, doesnt matter, no matter,
  I changed my mind, ive changed my mind, I have changed my mind, changed my mind, on second thoughts no,
  I want to stop, lets stop, lets not, I dont want to do this, I dont want to do this any more,
  I dont want to continue, I no longer want to, I dont need this any more, ill do it later, ill do it another time,
  ill sort it out myself, start over, start again, restart, undo, undo that, take that back, I didnt mean to,
  I didnt mean that, thats not what I want to do, I didnt want this, I havent ordered yet,
  I havent bought it yet, I havent ordered anything,
]

none_of_these: [
  none, neither, none of these, none of those, none of them, none of the above, neither of these, neither of those,
  neither of them, neither one, not these, not those, not that, thats not it, something else, its something else,
  something different, other, its not listed, not any of those,
]

# Words that change nothing wherever they stand.
filler: [
  please, pls, plz, pleas, kindly, just, then, now, and, also, too, oh, ah, actually, really, sorry, im sorry,
  anyway, though, mate, man, buddy, sir, madam, maam, dear, guys, x, xx, btw, by the way, for now, for today, a lot,
  very much, so much,
]

# Sentences that look like one of the acts above and are not. The requests in `requests.yaml` count as these too.
other: [
  do I need to talk to an agent for that, do I have to speak to someone to change it, will I need to talk to a person,
  is it necessary to contact customer service, can I do it without talking to anyone, I spoke to an agent yesterday,
  I already talked to someone, the agent told me to wait, your manager promised a refund,
  the person I spoke to was lovely, an advisor said it would be free, I was talking to a human before, I am a manager,
  I am an estate agent, I am the person in charge, my manager needs an invoice, I need to talk to my manager,
  I have to speak to my team, let me ask my colleague, can someone else collect it, can another person use my account,
  I want to send money to a person, transfer to another person, someone stole my card, someone has to be home,
  how many people can come, I want people to see my review, I need a person to install it, can someone come and fix it,
  I need a personal loan, what is the agent fee, what are your customer service hours, when are your agents available,
  what is the customer service phone number, are you hiring staff, I dont want to talk to a human, I dont need an agent,
  no need for a person, please dont transfer me, nothing arrived, nothing has come, nothing works,
  nothing happens when I click, no one came, nobody called me back, that is all I received, all of it is broken,
  is that everything in the box, that is all I was sent, I am done waiting for my parcel, can I come and see it,
  see you at the shop on Monday, I want to close my account, when do you close, how do I take care of it,
  is it good for a bad back, good morning delivery slots, I bought it by mistake, I paid twice by accident,
  I sent the wrong file, I opened the package by accident, this letter is for someone else, I got somebody elses order,
  it is the wrong size, you sent the wrong item, my name is spelt wrong, the screen doesnt work, my code didnt work,
  the link is not working, I cant find my parcel, I dont know my password, I forgot my pin, I lost my card,
  I dont have enough money, cancel my subscription, stop my payments, stop sending me texts, can I change my address,
  how long do I have to wait, put my account on hold, can you confirm my booking, is my order confirmed,
  is it the right size, I need it right now, do I get a fine, help with my bill, I have a question about delivery,
  I have a problem with my order, thanks for the refund but it is too small, John Smith, Maria Garcia, my name is Sam,
  its Priya Patel, Mr Lee, Will Good, Hope Wright, 14 High Street, flat 2 Station Road, London, next Tuesday,
  tomorrow morning, the blue one, large, two adults and a child, it makes a strange noise, the handle came off,
  it wont turn on, there is water leaking from the bottom, leave it with a neighbour, leave it by the back door,
  no onions please, its a birthday present, it was too expensive, I never ordered this, I moved house last month,
  we have been customers for years, my daughter recommended you, what can you do about my broken chair,
  what can you do about this charge, is this real leather, is this the right place for returns, who is delivering it,
  what is the name of the courier, can I see the lunch menu,
]
