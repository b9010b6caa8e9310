//! The arguments of the commands that take more than a word.

use super::parse::{Rule, calculation, parse, span_of};
use super::{Calculation, Dialect, Passage, Piece};
use crate::error::{Result, Span};

/// `EXPR [with NAME ...]`.
pub fn parse_comparison(
    passage: &Passage,
    piece: &Piece,
    span: Span,
    dialect: Dialect<'_>,
) -> Result<(Calculation, Vec<Span>)> {
    parse(Rule::comparison, passage, piece, span, dialect, |tokens, folded| {
        let names =
            tokens.clone().filter(|token| token.as_rule() == Rule::name).map(|name| span_of(&name, folded)).collect();
        Ok((calculation(tokens.filter(|token| token.as_rule() != Rule::name), folded, dialect)?, names))
    })
}

#[derive(Default)]
pub struct GrowthRequest {
    pub names: Vec<Span>,
    pub up_to: Option<Span>,
    pub worst: bool,
}

/// `NAME ... [, up to N] [, worst]`.
pub fn parse_growth(passage: &Passage, piece: &Piece, span: Span) -> Result<GrowthRequest> {
    let parsed = parse(Rule::growth, passage, piece, span, Dialect::PLAIN, |tokens, folded| {
        let mut request = GrowthRequest::default();
        for token in tokens {
            match token.as_rule() {
                Rule::name => request.names.push(span_of(&token, folded)),
                Rule::amount => request.up_to = Some(span_of(&token, folded)),
                Rule::worst => request.worst = true,
                _ => {}
            }
        }
        Ok(request)
    });
    parsed.map_err(|error| {
        error.reworded(
            "this is not a name or an option of `:growth`",
            "write it like `:growth schoolbook karatsuba, up to 1024, worst`",
        )
    })
}
