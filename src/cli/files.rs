//! Finding the files that a user names, and writing them whole or not at all.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::error::{Cause, Error, Result};

/// `~/` is the home folder. A relative path starts from `folder`.
pub fn resolve(name: &str, folder: Option<&Path>) -> PathBuf {
    match (name.strip_prefix("~/"), etcetera::home_dir()) {
        (Some(rest), Ok(home)) => home.join(rest),
        _ => folder.map_or_else(|| PathBuf::from(name), |folder| folder.join(name)),
    }
}

pub fn open(path: &Path) -> Result<fs::File> {
    let opened =
        if path.is_dir() { Err(io::Error::other("it is a directory, not a script")) } else { fs::File::open(path) };
    opened.map_err(|error| Error::file("read", &path.to_string_lossy(), &error))
}

/// A file that is being written. It has no name until it is finished, so however the program ends,
/// nothing half-written is left.
pub struct Draft {
    path: PathBuf,
    file: fs::File,
}

impl Draft {
    pub fn new(path: &Path) -> Result<Self> {
        // Through a link, it is the file linked to that is replaced.
        let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let file = match fs::metadata(&path) {
            Ok(old) if old.is_dir() => Err(io::Error::other("it is a directory")),
            Ok(old) if !old.is_file() => tempfile::tempfile(),
            _ => tempfile::tempfile_in(folder_of(&path)),
        };
        file.map_err(|error| failure(&path, &error)).map(|file| Self { path, file })
    }

    pub fn write(&mut self, text: &str) -> Result<()> {
        self.file.write_all(text.as_bytes()).map_err(|error| failure(&self.path, &error))
    }

    /// Copies it beside the file, and then renames.
    pub fn finish(mut self) -> Result<()> {
        let mut finish = || -> io::Result<()> {
            io::Seek::rewind(&mut self.file)?;
            let old = fs::metadata(&self.path).ok();
            // A device or a pipe cannot be renamed over.
            if old.as_ref().is_some_and(|old| !old.is_file()) {
                return io::copy(&mut self.file, &mut fs::File::create(&self.path)?).map(drop);
            }
            let mut named: NamedTempFile =
                tempfile::Builder::new().make_in(folder_of(&self.path), |path| fs::File::create_new(path))?;
            io::copy(&mut self.file, named.as_file_mut())?;
            old.map_or(Ok(()), |old| named.as_file().set_permissions(old.permissions()))?;
            named.as_file().sync_all()?;
            named.persist(&self.path).map(drop).map_err(|failure| failure.error)
        };
        finish().map_err(|error| failure(&self.path, &error))
    }
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

fn failure(path: &Path, error: &io::Error) -> Error {
    Error::file("write", &path.to_string_lossy(), error)
}

/// `command` is how the user would ask to `replace` a file.
pub fn write_whole(path: &Path, contents: &str, replace: bool, command: &str) -> Result<()> {
    if !replace && path.symlink_metadata().is_ok() && !path.is_dir() {
        let name = path.to_string_lossy();
        return Err(Error::caused(Cause::File, format!("`{name}` already exists"))
            .with_hint(format!("to replace it, write `{command}! {name}`")));
    }
    let mut draft = Draft::new(path)?;
    draft.write(contents).and_then(|()| draft.finish())
}
