//! The history of the prompt, kept across runs. Trouble with its file is one warning, never more.

use std::path::PathBuf;

use rustyline::error::ReadlineError;

use super::editor::Editor;
use crate::cli::console::Console;
use crate::error::Error;
use crate::render::Severity;

pub struct History {
    /// `None` once the file has failed.
    path: Option<PathBuf>,
}

impl History {
    pub fn open(editor: &mut Editor, console: &mut Console) -> Self {
        let folder =
            super::folder("XDG_STATE_HOME", |folders| folders.state_dir().unwrap_or_else(|| folders.data_dir()));
        let mut history = Self { path: folder.map(|folder| folder.join("history")) };
        // A file that cannot be read is never written, so that nothing in it is lost.
        if let Some(Err(error)) =
            history.path.as_ref().filter(|path| path.exists()).map(|path| editor.load_history(path))
        {
            history.give_up("read", error, console);
        }
        history
    }

    /// Appends at once, so that nothing is lost in a crash, and two prompts can share the file.
    pub fn add(&mut self, editor: &mut Editor, entry: &str, console: &mut Console) {
        if entry.trim().is_empty() || !editor.add_history_entry(entry.trim_end()).unwrap_or(false) {
            return;
        }
        let Some(path) = &self.path else { return };
        let folder = path.parent().map_or(Ok(()), std::fs::create_dir_all);
        if let Err(error) = folder.map_err(ReadlineError::from).and_then(|()| editor.append_history(path)) {
            self.give_up("write", error, console);
        }
    }

    fn give_up(&mut self, verb: &str, error: ReadlineError, console: &mut Console) {
        let (path, error) = (self.path.take().unwrap_or_default(), std::io::Error::other(error.to_string()));
        let warning = Error::file(verb, &path.to_string_lossy(), &error)
            .with_hint("this run's history will not be kept; XDG_STATE_HOME chooses another folder for it");
        console.complain(&warning, Severity::Warning);
    }
}
