//! Finding the files that a user names, and writing them whole or not at all.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::error::{Error, Result};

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

/// Writes beside the file, and then renames. `command` is how the user would ask to `replace` one.
pub fn write_whole(path: &Path, contents: &str, replace: bool, command: &str) -> Result<()> {
    let name = path.to_string_lossy();
    if !replace && path.symlink_metadata().is_ok() && !path.is_dir() {
        return Err(Error::caused(crate::error::Cause::File, format!("`{name}` already exists"))
            .with_hint(format!("to replace it, write `{command}! {name}`")));
    }
    let write = || -> io::Result<()> {
        // Through a link, it is the file linked to that is replaced.
        let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let old = fs::metadata(&path).ok();
        match &old {
            Some(old) if old.is_dir() => return Err(io::Error::other("it is a directory")),
            // A device or a pipe cannot be renamed over.
            Some(old) if !old.is_file() => return fs::write(&path, contents),
            _ => {}
        }
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let mut file = tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
        file.as_file_mut().write_all(contents.as_bytes())?;
        if let Some(old) = old {
            file.as_file().set_permissions(old.permissions())?;
        }
        file.as_file().sync_all()?;
        (if replace { file.persist(&path) } else { file.persist_noclobber(&path) })
            .map(drop)
            .map_err(|failure| failure.error)
    };
    write().map_err(|error| Error::file("write", &name, &error))
}
