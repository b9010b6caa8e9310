//! The `longhand` command.

fn main() -> std::process::ExitCode {
    longhand::command_line()
}
