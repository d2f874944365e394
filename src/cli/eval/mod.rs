//! `rejoinder eval`: understanding by default, the other parts by name.

mod consent;
mod intents;
mod knowledge;
mod labelled;
mod messages;
mod pairs;
mod paraphrases;
mod profanity;
mod scores;
mod small;
mod spelling;
mod suggestions;
mod values;

#[derive(clap::Args)]
#[command(args_conflicts_with_subcommands = true)]
pub struct Args {
    #[command(subcommand)]
    part: Option<Part>,
    #[command(flatten)]
    intents: intents::Args,
}

#[derive(clap::Subcommand)]
enum Part {
    /// Small bots drawn from labelled phrases: what they answer, and what they leave alone
    Small(small::Args),
    /// Answers from documents, on questions with the headings that answer them
    Knowledge(knowledge::Args),
    /// Two questions in one message, joined from labelled phrases
    Pairs(pairs::Args),
    /// Which replies to a confirmation go ahead
    Consent(consent::Args),
    /// Dates, times, numbers and other values, in replies to a task's question
    Values(values::Args),
    /// Suggestions and phrase completions, on transcripts
    Suggestions(suggestions::Args),
    /// Spelling corrections, on misspellings and on correct text
    Spelling(spelling::Args),
    /// The profanity check, on blocked and innocent words
    Profanity(profanity::Args),
    /// Paraphrases, on labelled phrases
    Paraphrases(paraphrases::Args),
}

pub async fn run(args: Args) -> anyhow::Result<()> {
    match args.part {
        None => intents::run(args.intents).await,
        Some(Part::Small(args)) => small::run(args).await,
        Some(Part::Knowledge(args)) => knowledge::run(args).await,
        Some(Part::Pairs(args)) => pairs::run(args).await,
        Some(Part::Consent(args)) => consent::run(args).await,
        Some(Part::Values(args)) => values::run(args).await,
        Some(Part::Suggestions(args)) => suggestions::run(args).await,
        Some(Part::Spelling(args)) => spelling::run(args).await,
        Some(Part::Profanity(args)) => profanity::run(args).await,
        Some(Part::Paraphrases(args)) => paraphrases::run(args).await,
    }
}
