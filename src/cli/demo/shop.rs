//! The made-up shop's back end, which the demo bot's webhooks call. It keeps nothing.

use actix_web::{App, HttpRequest, HttpResponse, HttpServer, rt, web};
use jiff::civil::{Date, Weekday};
use jiff::{Timestamp, ToSpan};
use serde_json::{Value, json};

use crate::ids;

/// Gives its URL.
pub fn start() -> std::io::Result<String> {
    let app = || {
        App::new()
            .route("/orders/{number}", web::get().to(order))
            .route("/returns", web::post().to(create_return))
            .route("/visits", web::post().to(book_visit))
    };
    let server = HttpServer::new(app).workers(1).disable_signals().bind("127.0.0.1:0")?;
    let url = server.addrs().iter().map(|address| format!("http://{address}")).collect();
    rt::spawn(server.run());
    Ok(url)
}

/// An order's last digit decides its state. Numbers that end in 0 are unknown.
async fn order(number: web::Path<String>) -> HttpResponse {
    let in_days = |days: i8| {
        crate::conversation::counters::day_of(Timestamp::now())
            .saturating_add(days.days())
            .strftime("%A, %B %-d")
            .to_string()
    };
    match number.chars().last() {
        Some('1'..='5') => {
            HttpResponse::Ok().json(json!({ "status": "shipped", "carrier": "Parcelline", "arrives": in_days(2) }))
        }
        Some('6'..='9') => HttpResponse::Ok().json(json!({ "status": "packing", "arrives": in_days(5) })),
        _ => HttpResponse::NotFound().json(json!({})),
    }
}

/// The same idempotency key gives the same reference.
fn reference(request: &HttpRequest, prefix: &str) -> HttpResponse {
    let key = request.headers().get("idempotency-key").map_or(&[][..], |key| key.as_bytes());
    HttpResponse::Created()
        .json(json!({ "reference": format!("{prefix}-{}", ids::fingerprint(key)[..6].to_uppercase()) }))
}

async fn create_return(request: HttpRequest, _: web::Json<Value>) -> HttpResponse {
    reference(&request, "R")
}

async fn book_visit(request: HttpRequest, visit: web::Json<Value>) -> HttpResponse {
    match visit["day"].as_str().and_then(|day| day.parse::<Date>().ok()) {
        None => HttpResponse::BadRequest().finish(),
        Some(day) if is_closed(day) => HttpResponse::Conflict().json(json!({})),
        Some(_) => reference(&request, "V"),
    }
}

fn is_closed(day: Date) -> bool {
    day.weekday() == Weekday::Sunday || matches!((day.month(), day.day()), (12, 25) | (1, 1))
}
