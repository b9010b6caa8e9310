//! Precedence for a statement of only numerals and binary operators, none of which can be misread.

use super::statement::Node;
use super::{Expression, MOST_NESTING, NodeKind, Operator};
use crate::error::Span;

#[derive(Default)]
pub struct PlainBuilder {
    nodes: Vec<Node>,
    waiting: Vec<Node>,
}

impl PlainBuilder {
    /// Takes an operator, or else a numeral. It gives up on powers that may nest too deep.
    pub fn push(&mut self, operator: Option<Operator>, span: Span) -> Option<()> {
        let node = |kind: NodeKind, first: u32| Node { kind, first, start: span.start as u32, end: span.end as u32 };
        let Some(operator) = operator else {
            self.nodes.reserve(if self.nodes.is_empty() { 8 } else { 1 });
            self.nodes.push(node(NodeKind::Numeral, self.nodes.len() as u32));
            return Some(());
        };
        let kind = NodeKind::Binary(operator);
        let binds = kind.precedence() + u8::from(operator == Operator::Power);
        self.nodes.extend(std::iter::from_fn(|| self.waiting.pop_if(|top| top.kind.precedence() >= binds)));
        self.waiting.push(node(kind, self.nodes.last()?.first));
        (self.waiting.len() < MOST_NESTING).then_some(())
    }

    pub fn finish(mut self) -> Expression {
        self.nodes.extend(self.waiting.into_iter().rev());
        Expression { nodes: self.nodes }
    }
}
