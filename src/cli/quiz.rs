//! Sits a quiz at the terminal, on its other screen.

use std::io;
use std::time::Duration;

use crossterm::event::{self, Event, KeyCode, KeyModifiers};

use super::console::Console;
use super::stepper::{OtherScreen, draw, height, is_control};
use crate::practice::quiz::{Quiz, Score, Sitting};
use crate::render::quiz_frame;

/// No answer is longer, even in the widest base.
const LONGEST_ENTRY: usize = 700;

/// Returns the score, and false if it was left by Ctrl-C.
pub fn sit(quiz: &Quiz, console: &mut Console) -> io::Result<(Score, bool)> {
    let _screen = OtherScreen::enter()?;
    let (mut sitting, mut entry) = (Sitting::new(quiz), String::new());
    loop {
        draw(&quiz_frame(&sitting, &entry, &console.style, height()).lines)?;
        let key = match event::read()? {
            Event::Key(key) if key.is_press() => key,
            Event::Resize(..) => {
                console.measure();
                continue;
            }
            _ => continue,
        };
        let q_is_a_digit = (27..=36).contains(&sitting.round().call.base.get());
        match key.code {
            _ if is_control(&key, 'c') => return Ok((sitting.score, false)),
            _ if is_control(&key, 'd') => break,
            _ if is_control(&key, 'u') => entry.clear(),
            KeyCode::Esc => break,
            KeyCode::Char('q') if entry.is_empty() && !q_is_a_digit => break,
            // A pasted line feed arrives as Ctrl-J.
            code if code == KeyCode::Enter || is_control(&key, 'j') => {
                if sitting.question().is_none() && !sitting.next_round() {
                    break;
                }
                if !entry.trim().is_empty() {
                    sitting.enter(&std::mem::take(&mut entry));
                }
            }
            _ if sitting.question().is_none() => {}
            KeyCode::Char('?') => sitting.give_up(),
            KeyCode::Backspace => drop(entry.pop()),
            _ if is_control(&key, 'h') => drop(entry.pop()),
            KeyCode::Char(letter) if key.modifiers != KeyModifiers::CONTROL && entry.len() < LONGEST_ENTRY => {
                entry.push(letter)
            }
            _ => {}
        }
    }
    // Keys that were read ahead of leaving must not answer the next quiz.
    while sitting.question().is_some() && event::poll(Duration::ZERO)? {
        event::read()?;
    }
    Ok((sitting.score, true))
}
