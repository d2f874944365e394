//! On social channels a reply opens with its reader's handle and ends in its writer's initials.

use crate::language::pattern;

/// The message without those, so that the same reply to two customers counts as one.
pub fn strip(message: &str) -> &str {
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn handles_and_initials_go_and_the_message_stays() {
        for signed in ["@104200 It is on its way. ^AB", "@ann @bo_2 It is on its way. -Sam", "It is on its way. *JK"] {
            assert_eq!(strip(signed), "It is on its way.");
        }
        for plain in ["Write to @ShopHelp", "Your blood type is A - Positive", "Dial *611", "It is 2 ^ 3", "@home"] {
            assert_eq!(strip(plain), plain);
        }
    }
}
