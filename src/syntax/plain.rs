//! Statements of only decimal digits and binary operators, none of which can be misread. Their own
//! rule parses them at a fraction of the usual cost, and many at a time.

use pest::Parser as _;
use pest::iterators::Pair;

use super::parse::{Grammar, Rule};
use super::statement::Node;
use super::{Expression, MOST_NESTING, NodeKind, Operator};
use crate::error::Span;

/// `None` for any other kind of statement, and for any error, which the full rules then explain.
pub fn parse_plain(text: &str, span: Span) -> Option<Expression> {
    let mut builder = Builder::default();
    builder.build(Grammar::parse(Rule::plain_statement, &text[span.clone()]).ok()?.next()?, span.start)?;
    Some(builder.expression)
}

/// Gives `take` each plain line at the start of the text, until it refuses one. Returns the bytes
/// of the lines that it took.
pub fn parse_plain_lines(text: &str, mut take: impl FnMut(&Expression) -> Option<()>) -> usize {
    let (mut builder, mut taken) = (Builder::default(), 0);
    for line in Grammar::parse(Rule::plain_lines, text).into_iter().flatten() {
        let end = line.as_span().end();
        if builder.build(line, 0).and_then(|()| take(&builder.expression)).is_none() {
            break;
        }
        taken = end + if text.as_bytes()[end] == b'\r' { 2 } else { 1 };
    }
    taken
}

/// The whole lines at the start of some input that have no byte but those of a plain line.
pub fn likely_plain_lines(bytes: &[u8]) -> &str {
    let is_plain = |byte: &u8| matches!(byte, b'*'..=b'9' | b'^' | b' ' | b'\r' | b'\n');
    let plain = &bytes[..bytes.iter().position(|byte| !is_plain(byte)).unwrap_or(bytes.len())];
    std::str::from_utf8(&plain[..memchr::memrchr(b'\n', plain).map_or(0, |end| end + 1)]).unwrap_or_default()
}

#[derive(Default)]
struct Builder {
    expression: Expression,
    waiting: Vec<Node>,
}

impl Builder {
    /// The text that was parsed starts at `offset`. It gives up on powers that may nest too deep.
    fn build(&mut self, line: Pair<'_, Rule>, offset: usize) -> Option<()> {
        let (text, nodes) = (line.get_input().as_bytes(), &mut self.expression.nodes);
        let node = |kind: NodeKind, first: u32, span: Span| Node {
            kind,
            first,
            start: (offset + span.start) as u32,
            end: (offset + span.end) as u32,
        };
        nodes.clear();
        nodes.reserve(8);
        let mut after_numeral = None;
        for numeral in line.into_inner() {
            let span = numeral.as_span();
            // An operator is no token of its own, since pest's cost is by the token.
            if let Some(after) = after_numeral.replace(span.end()) {
                let at = after + text[after..].iter().position(|&byte| byte != b' ')?;
                let (operator, length) = match text[at..] {
                    [b'+', ..] => (Operator::Add, 1),
                    [b'-', ..] => (Operator::Subtract, 1),
                    [b'*', ..] => (Operator::Multiply, 1),
                    [b'/', b'/', ..] => (Operator::FloorDivide, 2),
                    [b'/', ..] => (Operator::Divide, 1),
                    _ => (Operator::Power, 1),
                };
                let kind = NodeKind::Binary(operator);
                let binds = kind.precedence() + u8::from(operator == Operator::Power);
                while let Some(top) = self.waiting.pop_if(|top| top.kind.precedence() >= binds) {
                    nodes.push(top);
                }
                self.waiting.push(node(kind, nodes.last()?.first, at..at + length));
                if self.waiting.len() >= MOST_NESTING {
                    return None;
                }
            }
            nodes.push(node(NodeKind::Numeral, nodes.len() as u32, span.start()..span.end()));
        }
        nodes.extend(self.waiting.drain(..).rev());
        Some(())
    }
}
