//! The commands for practice: from their arguments to their reports.

use malachite_base::num::arithmetic::traits::CoprimeWith;

use super::commands::Invocation;
use super::{Report, Session};
use crate::error::{Error, Result, Span};
use crate::eval::{self, Form, Parts, Purpose, State, Trace};
use crate::number::{self, Base, Random, Reading, read_as_written};
use crate::practice::check::{self, Given};
use crate::practice::quiz::Quiz;
use crate::practice::request::{self, Blanks, Request, Word};
use crate::practice::worksheet::{Worksheet, on_paper};
use crate::syntax::{NodeKind, Operator, folded, parse_claim, parse_request};

/// How many problems there are, unless `count` says.
const ON_A_SHEET: usize = 12;
const IN_A_QUIZ: usize = 3;

pub fn check(session: &Session, invocation: &Invocation<'_>) -> Result<Report> {
    let Invocation { passage, piece, watch, .. } = invocation;
    let span = invocation.needed("a calculation and its answer", ":check 143 - 28 = 125")?;
    let claim = session.state.with_dialect(|dialect| parse_claim(passage, piece, span.clone(), dialect))?;
    // The question is worked out twice, so its random numbers must be the same each time.
    let mut state = session.state.clone();
    state.settings.seed.get_or_insert_with(Random::fresh_seed);

    let mut calculation = invocation.calculation(&state, claim.question.clone())?;
    if let Some(remainder) = &claim.remainder {
        let last = calculation.expression.unbracketed(calculation.expression.root());
        let kind = &mut calculation.expression.nodes[last].kind;
        if !matches!(kind, NodeKind::Binary(Operator::Divide | Operator::FloorDivide)) {
            return Err(Error::new("only a division has a remainder")
                .with_hint("write it like `:check 127 / 4 = 31 r 3`")
                .at(remainder.clone()));
        }
        *kind = NodeKind::Binary(Operator::FloorDivide);
    }
    let parts = Parts::of(&state, passage.text(), &calculation, watch)?;
    let given = |span: &Span| read_given(&session.state, invocation, span, parts.base);
    let (answer, remainder) = (given(&claim.answer)?, claim.remainder.as_ref().map(given).transpose()?);

    if state.settings.trace != Trace::Off {
        state.settings = on_paper(&state.settings);
    }
    if parts.operands.iter().any(|part| part.fraction.is_some()) {
        state.settings.form = Form::Fraction;
    }
    let calculated = eval::calculate(&state, passage.text(), &calculation, watch, Purpose::Print)?;
    let typed = [claim.question, claim.answer.start..span.end].map(|span| passage.on_one_line(&span).trim().to_owned());
    let check = check::check(typed, &parts, calculated, &answer, remainder.as_ref());
    check.map(Box::new).map(Report::Check).map_err(|error| invocation.blame(error))
}

/// A learner's number may hold a decimal digit that its base lacks: that is a wrong answer, and no error.
fn read_given(state: &State, invocation: &Invocation<'_>, span: &Span, base: Base) -> Result<Given> {
    let (text, reading) = (invocation.passage.text(), state.settings.reading());
    let mut quiet = state.clone();
    quiet.settings.trace = Trace::Off;
    let calculation = invocation.calculation(&quiet, span.clone())?;
    if calculation.work_in.is_some() || calculation.convert_to.is_some() {
        return Err(Error::new("`in` and `to` belong to the calculation, not to its answer")
            .with_hint("put them before the `=`")
            .at(span.clone()));
    }
    let numeral = match &calculation.expression.nodes[..] {
        [node] if node.kind == NodeKind::Numeral => Some(folded(&text[node.span()])),
        _ => None,
    };
    let written = numeral.as_ref().and_then(|numeral| read_as_written(numeral, reading, base));
    if written.as_ref().is_some_and(|written| !written.fits(base)) {
        return Ok(Given { value: None, written, is_reducible: false, in_working_base: None });
    }
    let value = eval::calculate(&quiet, text, &calculation, invocation.watch, Purpose::Keep)?.value;
    let parts = Parts::of(&quiet, text, &calculation, invocation.watch)?;
    let is_reducible = match (parts.operator, &parts.operands[..]) {
        (Some(Operator::Divide), [top, bottom]) if top.value.is_integer() && bottom.value.is_integer() => {
            !top.value.numerator().coprime_with(bottom.value.numerator())
        }
        _ => false,
    };
    let in_working_base = numeral
        .filter(|_| base != reading.bare)
        .and_then(|numeral| number::read(&numeral, Reading { bare: base, ..reading }).ok());
    Ok(Given { value: Some(value), written, is_reducible, in_working_base })
}

pub fn worksheet(session: &mut Session, invocation: &Invocation<'_>) -> Result<Report> {
    let span = invocation.needed("an operation", ":worksheet mul, count 12, digits 3 2")?;
    let request = Request::read(&words(invocation, span)?, &session.state.settings, ON_A_SHEET)
        .map_err(|error| invocation.blame(error))?;
    let sheet = Worksheet::make(&request, &session.state, invocation.watch).map_err(|error| invocation.blame(error))?;
    session.state.draws += 1;
    Ok(Report::Worksheet(Box::new(sheet)))
}

pub fn quiz(session: &mut Session, invocation: &Invocation<'_>) -> Result<Report> {
    let span = invocation.needed("a calculation, or an operation", ":quiz 478 * 36")?;
    let text = invocation.passage.text();
    // `add` or `long` could start a calculation too, but not with a comma, a word or nothing after it.
    let is_request = |words: &Vec<Word>| {
        let is_option = |word: &str| request::subject(&words[0].0).is_some() && word.starts_with(char::is_alphabetic);
        words.get(1).is_none_or(|next| next.0 == "," || is_option(&next.0))
    };
    let (sheet, drew) = match words(invocation, span.clone()).ok().filter(is_request) {
        Some(words) => {
            let sheet =
                Request::read(&words, &session.state.settings, IN_A_QUIZ).and_then(|request| match request.blanks {
                    Blanks::All => Worksheet::make(&request, &session.state, invocation.watch),
                    _ => {
                        Err(Error::new("a quiz asks for every cell, so it takes no `blanks`")
                            .with_hint("leave that out"))
                    }
                });
            (sheet, true)
        }
        None => {
            let state = State { settings: on_paper(&session.state.settings), ..session.state.clone() };
            let calculation = invocation.calculation(&state, span.clone())?;
            let calculated = eval::calculate(&state, text, &calculation, invocation.watch, Purpose::Print)?;
            let drew = calculated.drew_random_numbers;
            (Worksheet::of_one(invocation.passage.on_one_line(&span), calculated, state.settings), drew)
        }
    };
    let quiz = sheet.and_then(Quiz::new).map_err(|error| invocation.blame(error))?;
    session.state.draws += u64::from(drew);
    Ok(Report::Quiz(Box::new(quiz)))
}

fn words(invocation: &Invocation<'_>, span: Span) -> Result<Vec<Word>> {
    let word = |span: Span| (folded(&invocation.passage.text()[span.clone()]).to_lowercase(), span);
    Ok(parse_request(invocation.passage, invocation.piece, span)?.into_iter().map(word).collect())
}
