//! Plays a working key by key, on the terminal's other screen, so that the scrollback gets only the finished one.

use std::io::{self, Write};
use std::time::Duration;

use crossterm::event::{self, Event, KeyCode, KeyEvent, KeyModifiers};
use crossterm::terminal::{self, Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute, queue};

use super::console::Console;
use crate::render::Show;
use crate::session::Outcome;

const PACE: Duration = Duration::from_millis(800);

/// Keys arrive one by one for as long as this lives, however it ends.
pub struct RawMode;

impl RawMode {
    pub fn enter() -> io::Result<Self> {
        terminal::enable_raw_mode().map(|()| Self)
    }
}

impl Drop for RawMode {
    fn drop(&mut self) {
        let _ = terminal::disable_raw_mode();
    }
}

pub struct OtherScreen {
    _raw: RawMode,
}

impl OtherScreen {
    pub fn enter() -> io::Result<Self> {
        let screen = Self { _raw: RawMode::enter()? };
        execute!(io::stdout(), EnterAlternateScreen, cursor::Hide).map(|()| screen)
    }
}

impl Drop for OtherScreen {
    fn drop(&mut self) {
        let _ = execute!(io::stdout(), cursor::Show, LeaveAlternateScreen);
    }
}

pub fn is_control(key: &KeyEvent, letter: char) -> bool {
    key.modifiers.contains(KeyModifiers::CONTROL) && key.code == KeyCode::Char(letter)
}

/// Returns false if it was left by Ctrl-C.
pub fn play(outcome: &Outcome, console: &mut Console) -> io::Result<bool> {
    let mut show = Show::new(outcome, &console.style);
    if show.last() == 0 {
        return Ok(true);
    }
    let _screen = OtherScreen::enter()?;
    let (mut position, mut is_playing) = (0, false);
    loop {
        draw(&show.frame(position, height()).lines)?;
        is_playing &= position < show.last();
        if is_playing && !event::poll(PACE)? {
            position += 1;
            continue;
        }
        match event::read()? {
            Event::Resize(..) => {
                console.measure();
                show = Show::new(outcome, &console.style);
                position = position.min(show.last());
            }
            Event::Key(key) if key.is_press() => {
                is_playing = key.code == KeyCode::Char('a') && !is_playing;
                position = match key.code {
                    _ if is_control(&key, 'c') => return Ok(false),
                    KeyCode::Char('q') | KeyCode::Esc => return Ok(true),
                    // Page Down and Page Up are what a presenter's clicker sends.
                    KeyCode::Char(' ') | KeyCode::Enter | KeyCode::Right | KeyCode::PageDown
                        if position == show.last() =>
                    {
                        return Ok(true);
                    }
                    KeyCode::Char(' ') | KeyCode::Enter | KeyCode::Right | KeyCode::PageDown => position + 1,
                    KeyCode::Left | KeyCode::Backspace | KeyCode::PageUp => position.saturating_sub(1),
                    KeyCode::Home => 0,
                    KeyCode::End => show.last(),
                    _ => position,
                };
            }
            _ => {}
        }
    }
}

pub fn height() -> usize {
    terminal::size().map_or(24, |size| usize::from(size.1))
}

pub fn draw(lines: &[String]) -> io::Result<()> {
    let mut screen = Vec::new();
    for (line, row) in lines.iter().zip(0..) {
        queue!(screen, cursor::MoveTo(0, row), Clear(ClearType::CurrentLine))?;
        screen.extend(line.bytes());
    }
    queue!(screen, Clear(ClearType::FromCursorDown))?;
    io::stdout().write_all(&screen).and_then(|()| io::stdout().flush())
}
