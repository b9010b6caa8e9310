//! The entries that a learner makes in a working, in order, each with the wrong ones that have a known cause.

use super::faults::*;
use super::{Field, Spot};
use crate::algorithms::registry;
use crate::analysis::{Term, facts, term};
use crate::eval::Placing;
use crate::number::{Digit, digits};
use crate::trace::{Call, Kind, Number, Operation, Part, Pen, Shape, Words};

pub struct Question {
    /// The step of the figure that it belongs to.
    pub step: usize,
    pub spot: Spot,
    /// The places that its answer fills, from the spot's upwards.
    pub width: usize,
    pub label: Label,
    pub ask: Ask,
    /// The arithmetic behind it.
    pub term: Term,
    pub answer: Number,
    pub slips: Vec<(Number, &'static Fault)>,
}

/// Where in the working it is. A place counts from the point.
#[derive(Clone, Copy)]
pub enum Label {
    Whole,
    Place(isize),
    /// Rows count from 1.
    Row(usize),
    SumPlace(isize),
    Diagonal(usize),
    Part(Part),
}

#[derive(Clone)]
pub enum Ask {
    /// The last digit of a column's total.
    SumDigit,
    /// The last digit of this product and its carry, or the `whole` of it.
    ProductDigit {
        fact: Term,
        whole: bool,
    },
    Carry,
    /// The top digit of a column, once it has lent and borrowed.
    Top {
        top: Number,
        bottom: Number,
        lends: bool,
        borrows: bool,
    },
    DifferenceDigit,
    /// What equal additions adds to the next column.
    Extra,
    /// The term itself.
    Value,
    /// How often this goes into the term.
    Times(Number),
    Half,
    Double,
    KeptRows,
    LastDivisor,
    /// The places of a product.
    Places,
}

impl Question {
    pub fn writes(&self, spot: Spot) -> bool {
        let places = self.spot.place..self.spot.place + self.width as i32;
        (self.spot.field, self.spot.step) == (spot.field, spot.step) && places.contains(&spot.place)
    }
}

/// The algorithms that have a quiz.
pub fn methods() -> impl Iterator<Item = &'static str> {
    registry::all()
        .filter(|algorithm| has_questions(algorithm.routine.shape, algorithm.name()))
        .map(|algorithm| algorithm.name())
}

pub fn has_questions(shape: Shape, name: &str) -> bool {
    use Shape::*;
    matches!(
        shape,
        Columns
            | Borrowing
            | EqualAdditions
            | PartialRows
            | Lattice
            | Areas
            | Staircase
            | Short
            | Chunks
            | HalveAndDouble
            | Remainders
    ) || (shape == Tree && name != "toom3")
}

pub fn questions(call: &Call, placing: &Placing) -> Vec<Question> {
    // A product is worked without its point, which is put in last.
    let multiplies = call.routine.operation == Operation::Multiply;
    let mut list = List {
        call,
        pen: Pen(call.base),
        point: if multiplies { 0 } else { placing.result as isize },
        step: 0,
        label: Label::Whole,
        questions: Vec::new(),
    };
    if call.is_one_fact() {
        list.one_fact();
    } else if call.routine.shape == Shape::Tree {
        list.branch(call);
    } else {
        call.steps.iter().for_each(|step| list.flat(&step.kind));
        list.total();
    }
    if multiplies && placing.result > 0 {
        (list.step, list.label) = (list.step + 1, Label::Whole);
        let places = placing.operands.iter().map(|&places| list.pen.word(places as u64));
        let sum = Term::sum_of(places).unwrap_or(term(&call.result));
        list.ask(Field::Point.of(0), Ask::Places, sum, &list.pen.word(placing.result as u64));
    }
    list.questions
}

struct List<'a> {
    call: &'a Call,
    pen: Pen,
    /// The places of the result that follow its point.
    point: isize,
    step: usize,
    label: Label,
    questions: Vec<Question>,
}

impl List<'_> {
    fn ask(&mut self, spot: Spot, ask: Ask, term: impl Into<Term>, answer: &Number) -> &mut Question {
        let (step, label, term, answer) = (self.step, self.label, term.into(), answer.trimmed());
        self.questions.push(Question { step, spot, width: 1, label, ask, term, answer, slips: Vec::new() });
        self.questions.last_mut().expect("one was just added")
    }

    fn value(&mut self, spot: Spot, term: Term) {
        let answer = self.pen.integer(&term.value());
        self.ask(spot, Ask::Value, term, &answer);
    }

    fn one_fact(&mut self) {
        let (call, spot) = (self.call, Field::Total.of(0));
        let (a, b) = (&call.operands[0], &call.operands[1]);
        match call.routine.operation {
            Operation::Add => self.value(spot, term(a) + b),
            Operation::Subtract => self.value(spot, term(a) - b),
            Operation::Multiply => self.value(spot, term(a) * b),
            Operation::Gcd => drop(self.ask(spot, Ask::LastDivisor, a, &call.result)),
            _ => {
                self.ask(spot, Ask::Times(b.clone()), a, &call.result);
                if call.remainder.as_ref().is_some_and(|left| !left.is_zero()) {
                    self.value(Field::Remainder.of(0), term(a) - term(&call.result) * b);
                }
            }
        }
    }

    fn flat(&mut self, kind: &Kind) {
        self.step += 1;
        let (call, step) = (self.call, self.step);
        let (a, b) = (&call.operands[0], &call.operands[1]);
        match kind {
            Kind::Column { place, carry_in, .. } if call.routine.shape == Shape::Columns => {
                self.label = Label::Place(*place as isize - self.point);
                let column = call.operands.iter().filter_map(|addend| addend.digits.get(*place).copied());
                self.column(0, *place, column.collect(), carry_in, step == call.steps.len());
            }
            Kind::Column { place, digits, carry_in, .. } => {
                self.label = Label::Diagonal(place + 1);
                self.column(0, *place, digits.iter().map(|digit| digit.digits[0]).collect(), carry_in, false);
            }
            Kind::Difference { place, top, bottom, borrow_in, borrow, .. } => {
                self.label = Label::Place(*place as isize - self.point);
                self.difference(*place as isize, [top, bottom], *borrow_in, *borrow);
            }
            Kind::Row { digit, carries, .. } => self.row(digit, carries),
            Kind::Sum { .. } if call.routine.shape == Shape::PartialRows => self.sum_of_rows(),
            Kind::Cells { place, digit, areas, .. } => {
                self.label = Label::Whole;
                let part = |number: &Number, place: usize| {
                    Pen(call.base).number(&digits::shifted(&number.digits, if areas.is_empty() { 0 } else { place }))
                };
                for column in (0..a.len()).rev() {
                    let product = term(part(&a.places(column, column + 1), column)) * part(digit, *place);
                    self.value(Field::Product.at(step, column as isize), product);
                }
            }
            Kind::QuotientDigit { place, window, digit, product, remainder, .. } => {
                self.label = Label::Place(place - self.point);
                self.ask(Field::Digit.at(0, *place), Ask::Times(b.clone()), window, digit);
                if call.routine.shape == Shape::Short {
                    self.ask(Field::Remainder.of(step), Ask::Value, term(window) - term(digit) * b, remainder);
                } else if !digit.is_zero() {
                    self.value(Field::Product.of(step), term(digit) * b);
                    self.value(Field::Remainder.of(step), term(window) - product);
                }
            }
            Kind::Chunk { of, times, product, .. } => {
                self.value(Field::Product.of(step), term(times) * b);
                self.value(Field::Remainder.of(step), term(of) - product);
            }
            Kind::Halve { left, right, .. } if step > 1 => {
                let Kind::Halve { left: whole, right: single, .. } = &call.steps[step - 2].kind else { return };
                self.label = Label::Row(step);
                self.ask(Field::Half.of(step), Ask::Half, whole, left);
                self.ask(Field::Double.of(step), Ask::Double, single, right);
            }
            Kind::Division { dividend, divisor, quotient, .. } => {
                self.label = Label::Row(step);
                self.ask(Field::Quotient.of(step), Ask::Times(divisor.clone()), dividend, quotient);
                self.value(Field::Remainder.of(step), term(dividend) - term(quotient) * divisor);
            }
            _ => {}
        }
    }

    /// What some methods end with, once every step is on the page.
    fn total(&mut self) {
        let call = self.call;
        let parts = call.steps.iter().flat_map(|step| match &step.kind {
            Kind::Halve { right, odd: true, .. } | Kind::Chunk { times: right, .. } => vec![right],
            Kind::Cells { areas, .. } => areas.iter().rev().filter(|area| !area.is_zero()).collect(),
            _ => Vec::new(),
        });
        let ask = match call.routine.shape {
            Shape::HalveAndDouble => Ask::KeptRows,
            Shape::Remainders => Ask::LastDivisor,
            Shape::Areas | Shape::Chunks => Ask::Value,
            _ => return,
        };
        (self.step, self.label) = (call.steps.len() + 1, Label::Whole);
        self.ask(Field::Total.of(0), ask, Term::sum_of(parts).unwrap_or(term(&call.result)), &call.result);
    }

    /// A total's digit and its carry. `group` is the step that their spots belong to.
    fn digit_and_carry(
        &mut self,
        group: usize,
        place: usize,
        ask: Ask,
        total: Term,
        slips: Vec<(Number, &'static Fault)>,
    ) -> Number {
        let (pen, whole) = (self.pen, self.pen.integer(&total.value()));
        let (digit, carry) = (whole.places(0, 1), whole.places(1, usize::MAX));
        let at_ten = u128::try_from(&whole.value()).unwrap_or(0);
        let in_decimal = |digit: u128| pen.register(&[digit.min(Digit::MAX.into()) as Digit]);
        let question = self.ask(Field::Digit.at(group, place as isize), ask, total, &digit);
        question.slips = slips.into_iter().map(|(total, fault)| (total.places(0, 1), fault)).collect();
        question.slips.extend([(whole, &BOTH_DIGITS), (in_decimal(at_ten % 10), &CARRY_AT_TEN)]);
        question.slips.extend((!carry.is_zero()).then(|| (carry.clone(), &WRONG_DIGIT_CARRIED)));
        carry
    }

    fn carry(&mut self, group: usize, place: usize, total: Term, carry: &Number) -> &mut Question {
        let (zero, digit) = (self.pen.word(0u8), self.pen.integer(&total.value()).places(0, 1));
        let question = self.ask(Field::Carry.at(group, place as isize + 1), Ask::Carry, total, carry);
        question.slips = vec![(zero, &CARRY_FORGOTTEN)];
        question.slips.extend((!carry.is_zero()).then_some((digit, &WRONG_DIGIT_CARRIED)));
        question
    }

    fn column(&mut self, group: usize, place: usize, column: Vec<Digit>, carry_in: &Number, is_last: bool) {
        let bare = Term::sum_of(column.iter().map(|&digit| self.pen.word(digit))).unwrap_or(term(self.pen.word(0u8)));
        let (total, forgotten) = (bare.clone().plus_any(carry_in), self.pen.integer(&bare.value()));
        let carry =
            self.digit_and_carry(group, place, Ask::SumDigit, total.clone(), vec![(forgotten, &CARRY_FORGOTTEN)]);
        // A lone digit, or a last column that fits, plainly carries nothing.
        if !carry.is_zero() || (!is_last && column.len() > 1) {
            self.carry(group, place, total, &carry);
        }
    }

    fn row(&mut self, by: &Number, carries: &Words) {
        let (a, step, pen) = (&self.call.operands[0], self.step, self.pen);
        let is_only_row = self.call.operands[1].len() == 1;
        if by.is_zero() {
            self.label = Label::Row(step);
            return self.ask(Field::Digit.of(step), Ask::Value, term(a) * by, by).width = a.len();
        }
        for place in 0..a.len() {
            let (x, carry_in) = (a.places(place, place + 1), carries.at(place));
            let fact = term(&x) * by;
            let total = fact.clone().plus_any(&carry_in);
            let slips = vec![
                (pen.integer(&fact.value()), &CARRIES_DROPPED),
                (pen.integer(&((term(&x) + &carry_in) * by).value()), &CARRY_BEFORE_PRODUCT),
            ];
            self.label = if is_only_row { Label::Place(place as isize - self.point) } else { Label::Row(step) };
            if place + 1 == a.len() {
                let (spot, whole) = (Field::Digit.at(step, place as isize), pen.integer(&total.value()));
                let question = self.ask(spot, Ask::ProductDigit { fact, whole: true }, total, &whole);
                (question.width, question.slips) = (2, slips);
            } else {
                let carry =
                    self.digit_and_carry(step, place, Ask::ProductDigit { fact, whole: false }, total.clone(), slips);
                self.carry(step, place, total, &carry).slips[0].1 = &CARRIES_DROPPED;
            }
        }
    }

    fn sum_of_rows(&mut self) {
        let call = self.call;
        let rows = || {
            call.steps.iter().filter_map(|step| {
                if let Kind::Row { place, product, .. } = &step.kind { Some((*place, product)) } else { None }
            })
        };
        let width = rows().map(|(shift, row)| shift + row.len()).max().unwrap_or(0);
        for place in 0..width.min(call.result.len()) {
            self.label = Label::SumPlace(place as isize - self.point);
            let column = rows().filter_map(|(shift, row)| row.digits.get(place.checked_sub(shift)?).copied());
            let carry_in = call.carries.as_ref().map_or(self.pen.word(0u8), |carries| carries.at(place));
            self.column(self.step, place, column.collect(), &carry_in, place + 1 == width);
        }
    }

    fn difference(&mut self, place: isize, [top, bottom]: [&Number; 2], lends: bool, borrows: bool) {
        let (pen, base) = (self.pen, self.call.base.get());
        let [upper, lower] = [top, bottom].map(|digit| u64::from(digit.digits[0]));
        let (lent, borrowed) = (u64::from(lends), u64::from(borrows) * base);
        let raised = pen.word(upper + borrowed);
        let is_last = self.step == self.call.steps.len();
        if is_last && upper == lower + lent && place > self.point {
            return;
        }
        let mut slips = vec![(
            pen.word(upper.abs_diff(lower)),
            if upper == 0 { &ZERO_MINUS_IS_DIGIT } else { &SMALLER_FROM_LARGER },
        )];
        slips.retain(|_| upper < lower);
        slips.push((pen.word((upper + base - lower) % base), &LENDER_NOT_REDUCED));
        slips.extend(
            (upper + 10)
                .checked_sub(lower + lent)
                .filter(|_| borrows)
                .map(|digit| (pen.register(&[digit as Digit]), &BORROW_TEN)),
        );
        let digit = pen.word(upper + borrowed - lent - lower);
        if self.call.routine.shape == Shape::Borrowing {
            let regrouped = pen.word(upper + borrowed - lent);
            let ask = Ask::Top { top: top.clone(), bottom: bottom.clone(), lends, borrows };
            self.ask(Field::Top.at(0, place), ask, &regrouped, &regrouped).slips = match (lends, upper) {
                (true, 0) => vec![(top.clone(), &ZERO_SKIPPED), (raised, &ZERO_KEEPS_ALL)],
                (true, _) => vec![(top.clone(), &LENDER_NOT_REDUCED), (raised, &LENDER_NOT_REDUCED)],
                (false, _) => Vec::new(),
            };
            self.ask(Field::Digit.at(0, place), Ask::DifferenceDigit, term(regrouped) - bottom, &digit).slips = slips;
        } else {
            let taken = term(bottom).plus_any(&pen.word(lent));
            self.ask(Field::Digit.at(0, place), Ask::DifferenceDigit, term(&raised) - taken, &digit).slips = slips;
            if !is_last {
                self.ask(Field::Carry.at(0, place + 1), Ask::Extra, raised, &pen.word(borrows));
            }
        }
    }

    /// A recursive call and all beneath it. Its spots belong to the step at which it is made.
    fn branch(&mut self, call: &Call) {
        let (made, label) = (self.step, call.part.map_or(Label::Whole, Label::Part));
        let is_split = call.steps.len() > 1;
        for (index, step) in call.steps.iter().enumerate() {
            self.step += 1;
            self.label = label;
            let worked = || facts(call, step).swap_remove(0).left;
            match (&step.kind, index.checked_sub(1).map(|before| &call.steps[before].kind)) {
                (Kind::Call(branch), Some(Kind::HalfSums { half, a, b })) => {
                    let (made, spills) = (self.step, matches!(call.steps[index + 1].kind, Kind::Spill { .. }));
                    self.label = Label::Part(Part::Sums);
                    for (side, operand) in (0..).zip(&call.operands) {
                        self.value(
                            Field::Halves.at(made, side),
                            term(operand.places(*half, usize::MAX)) + operand.places(0, *half),
                        );
                    }
                    if branch.steps.len() > 1 {
                        self.branch(branch);
                    } else {
                        self.step += branch.steps.len();
                    }
                    if spills || branch.steps.len() <= 1 {
                        self.value(if spills { Field::Total } else { Field::Product }.of(made), term(a) * b);
                    }
                }
                (Kind::Call(branch), _) => self.branch(branch),
                (Kind::Middle { .. } | Kind::Cross { .. }, _) => self.value(Field::Middle.of(made), worked()),
                (Kind::Combine { .. }, _) => self.value(Field::Product.of(made), worked()),
                _ => {}
            }
        }
        if !is_split {
            self.label = label;
            self.value(Field::Product.of(made), term(&call.operands[0]) * &call.operands[1]);
        }
    }
}
