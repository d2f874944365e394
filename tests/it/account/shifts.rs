use std::sync::{Arc, Mutex};

use serde_json::{Value, json};

use super::stand_in::{APP_KEY, account, config};
use crate::support::{BOT, Project, eventually};

#[test]
fn a_hand_over_follows_the_shifts_while_they_are_fresh() {
    // 1 March 2100 is a Monday.
    let monday = "2100-03-01T14:00:00Z".parse::<jiff::Timestamp>().unwrap().as_millisecond();
    let shifts =
        |night: bool| json!([{"skillId": 1, "onShift": false, "nextOn": monday}, {"skill": 2, "onShift": night}]);
    let status = Arc::new(Mutex::new(shifts(false)));
    let served = status.clone();
    let mock = account(move |request| match request.path.split('?').next().unwrap().rsplit('/').next().unwrap() {
        "login" if request.body.contains(r#""username":"poller","appKey":"key""#) => {
            (200, json!({"bearer": "session"}))
        }
        _ if request.header("authorization") != Some("Bearer session") => (401, json!({})),
        "skills" => (200, json!([{"id": 1, "name": "day"}, {"id": 2, "name": "night"}])),
        _ => Some(served.lock().unwrap().clone())
            .filter(Value::is_array)
            .map_or((500, json!({})), |shifts| (200, shifts)),
    });
    let polling = "shift_user = 'poller'\nshift_poll = '1 second'\nfollow_handovers = false";
    let project = Project::new().with_config(&(config(&mock, APP_KEY) + polling));
    let settings = "accounts: ['12345678']\ntimezone: America/New_York\nhandoff: {skill: day, if_closed: night}";
    project.write(&format!("{BOT}/bot.yaml"), settings);
    let server = project.serve();
    let ask = || server.chat(&fastrand::u64(..).to_string()).say("I want to talk to a human");

    let closed = eventually("the shifts are known", || Some(ask()).filter(|answer| answer.text().contains("away")));
    assert_eq!(closed.says("They are back on Monday, March 1 at 09:00 EST.").skill().unwrap(), "day");

    *status.lock().unwrap() = shifts(true);
    let rerouted =
        eventually("the night shift begins", || Some(ask()).filter(|answer| answer.skill().unwrap() == "night"));
    assert!(!rerouted.text().contains("away"));

    *status.lock().unwrap() = Value::Null;
    let stale = eventually("the shifts are stale", || Some(ask()).filter(|answer| answer.skill().unwrap() == "day"));
    assert!(!stale.text().contains("away"), "the bot has no `hours`, so it is always open");
    assert_eq!(mock.received().iter().filter(|request| request.path.contains("/login")).count(), 1);
}
