//! The commands that only the command line can carry out: files, lessons and leaving.

use super::{Runner, Stop};
use crate::cli::files;
use crate::error::{Error, brief};
use crate::render::Severity;
use crate::session::lessons::Lesson;
use crate::session::{Content, Outcome, Request, Session};
use crate::syntax::Passage;

const MOST_LOADS: usize = 16;

impl Runner {
    pub(super) fn serve(&mut self, request: &Request, passage: &Passage) -> Result<(), Stop> {
        self.check_interrupt()?;
        self.console.progress.finish();
        let (span, done, result) = match request {
            Request::Lesson(lesson) => return self.play_lesson(lesson),
            Request::Resume if !self.is_aside => {
                return Err(Stop::Failed(
                    Error::new("no lesson is waiting").with_hint("`longhand --demo FILE` plays one"),
                ));
            }
            Request::Quit | Request::Resume => return Err(Stop::Quit),
            Request::Export { path, span, replace } => {
                (span, format!("saved {path}"), self.export(path, *replace).map_err(Stop::Failed))
            }
            Request::Load { path, span } => (span, format!("loaded {path}"), self.load(path)),
            Request::Save { path, span, replace, script } => (
                span,
                format!("saved {path}"),
                files::write_whole(&files::resolve(path, None), script, *replace, ":save").map_err(Stop::Failed),
            ),
        };
        match result {
            Err(Stop::Failed(error)) => Err(Stop::Failed(passage.locate(error.at(span.clone())))),
            Ok(()) => self.show(Outcome {
                stepped: false,
                input: String::new(),
                content: Content::Confirmation(done),
                settings: self.session.state.settings,
                warnings: Vec::new(),
            }),
            stop => stop,
        }
    }

    /// A lesson starts from the default settings, since what it says depends on them.
    fn play_lesson(&mut self, lesson: &Lesson) -> Result<(), Stop> {
        self.console.flush()?;
        let mut player = Self { session: Session::default(), echoes: true, loads: 0, ..self.aside() };
        player.console.style.interactive = false;
        let result =
            player.play_if(true, |player| player.run_script(lesson.script.as_bytes(), Some(lesson.name.to_owned())));
        self.last_printed = player.last_printed;
        player.console.flush().and(result.or_else(|stop| if matches!(stop, Stop::Quit) { Ok(()) } else { Err(stop) }))
    }

    fn export(&mut self, name: &str, replace: bool) -> Result<(), Error> {
        let path = files::resolve(name, None);
        let (contents, is_whole) = self.transcript().export(&path, self.console.style)?;
        self.check_interrupt().map_err(|_| Error::interrupted())?;
        if !is_whole {
            let warning = Error::new("the earliest statements were too many to keep, and are not in the file");
            self.console.complain(
                &warning.with_hint("`longhand -o FILE SCRIPT` writes all of a script's output"),
                Severity::Warning,
            );
        }
        files::write_whole(&path, &contents, replace, ":export")
    }

    /// A file is looked for beside the script that names it, and then in the current folder.
    fn load(&mut self, name: &str) -> Result<(), Stop> {
        let beside = files::resolve(name, self.files.last().and_then(|file| file.parent()));
        let path = if beside.exists() { beside } else { files::resolve(name, None) };
        if self.loads == MOST_LOADS {
            let error = Error::new(format!("`:load` nests too deep: the limit is {MOST_LOADS} files"));
            return Err(Stop::Failed(error.with_hint(format!("does `{}` load itself?", brief(name)))));
        }
        let (file, before) = (files::open(&path).map_err(Stop::Failed)?, self.session.clone());
        self.loads += 1;
        let result = self.run_file(file, &path);
        self.loads -= 1;
        if matches!(result, Err(Stop::Failed(_))) {
            self.session = before;
        }
        result
    }
}
