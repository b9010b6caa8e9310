//! What a statement says.

use crate::error::Span;

pub enum Statement {
    Command(Command),
    Calculation { assigned: Option<Span>, calculation: Calculation },
}

pub struct Command {
    /// In lower case, without its colon.
    pub name: String,
    pub name_span: Span,
    /// Whether `!` follows the name.
    pub forced: bool,
    pub arguments: Vec<Span>,
}

impl Command {
    /// All that follows the name, if anything does.
    pub fn rest(&self) -> Option<Span> {
        Some(self.arguments.first()?.start..self.arguments.last()?.end)
    }
}

pub struct Calculation {
    pub expression: Expression,
    pub work_in: Option<Target>,
    pub convert_to: Option<Target>,
}

pub enum Target {
    Named(Span),
    Base(Span),
}

/// A tree laid out in postorder, so that nothing recurses to walk it or to drop it.
#[derive(Default)]
pub struct Expression {
    pub nodes: Vec<Node>,
}

/// Positions fit 32 bits because a line is at most 256 MiB.
#[derive(Clone, Copy)]
pub struct Node {
    pub kind: NodeKind,
    /// The index of the first node of its subtree.
    pub(super) first: u32,
    pub(super) start: u32,
    pub(super) end: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NodeKind {
    Numeral,
    Superscript,
    Word,
    Brackets,
    Negate,
    Root,
    Factorial,
    Binary(Operator),
    /// `a^b mod m`, which has all three as its operands.
    PowerModulo,
    /// The node's span is the function's name.
    Call,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Or,
    Xor,
    And,
    ShiftLeft,
    ShiftRight,
    Add,
    Subtract,
    Multiply,
    Divide,
    FloorDivide,
    Modulo,
    Power,
}

impl Operator {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Or => "|",
            Self::Xor => "xor",
            Self::And => "&",
            Self::ShiftLeft => "<<",
            Self::ShiftRight => ">>",
            Self::Add => "+",
            Self::Subtract => "−",
            Self::Multiply => "×",
            Self::Divide => "÷",
            Self::FloorDivide => "div",
            Self::Modulo => "mod",
            Self::Power => "^",
        }
    }
}

impl NodeKind {
    /// Higher binds tighter.
    pub fn precedence(self) -> u8 {
        use Operator::*;
        match self {
            Self::Binary(Or) => 1,
            Self::Binary(Xor) => 2,
            Self::Binary(And) => 3,
            Self::Binary(ShiftLeft | ShiftRight) => 4,
            Self::Binary(Add | Subtract) => 5,
            Self::Binary(Multiply | Divide | FloorDivide | Modulo) | Self::PowerModulo => 6,
            Self::Negate | Self::Root => 7,
            Self::Binary(Power) => 8,
            Self::Factorial => 9,
            Self::Numeral | Self::Superscript | Self::Word | Self::Brackets | Self::Call => 10,
        }
    }

    pub fn is_leaf(self) -> bool {
        matches!(self, Self::Numeral | Self::Superscript | Self::Word)
    }
}

impl Node {
    /// The node's own token: its digits, its name or its operator.
    pub fn span(&self) -> Span {
        self.start as usize..self.end as usize
    }
}

impl Expression {
    pub fn root(&self) -> usize {
        self.nodes.len() - 1
    }

    /// The indices of a node and of all beneath it, in postorder.
    pub fn subtree(&self, index: usize) -> std::ops::RangeInclusive<usize> {
        self.nodes[index].first as usize..=index
    }

    /// The indices of a node's operands, from the last to the first.
    pub fn operands_backwards(&self, index: usize) -> impl Iterator<Item = usize> {
        let (first, mut next) = (self.nodes[index].first as usize, index);
        std::iter::from_fn(move || {
            let operand = (next > first).then(|| next - 1)?;
            next = self.nodes[operand].first as usize;
            Some(operand)
        })
    }

    pub fn operands(&self, index: usize) -> Vec<usize> {
        let mut operands: Vec<usize> = self.operands_backwards(index).collect();
        operands.reverse();
        operands
    }

    /// The index of a binary node's left operand. Its right one is `index − 1`.
    pub fn left(&self, index: usize) -> usize {
        self.nodes[index - 1].first as usize - 1
    }

    /// The node itself, or what it holds if it is a pair of brackets.
    pub fn unbracketed(&self, mut index: usize) -> usize {
        while self.nodes[index].kind == NodeKind::Brackets {
            index -= 1;
        }
        index
    }
}
