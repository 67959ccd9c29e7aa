//! `tsconv generate`: man pages and shell completions, from the clap definitions.

mod completions;
mod man;

use anyhow::Context;
use clap_complete::Shell;

use crate::cli::args::{GenerateArgs, Generated};
use crate::cli::console::Console;
use crate::cli::console::input;

pub fn run(args: GenerateArgs, console: &mut Console) -> anyhow::Result<()> {
    let files = match args.what {
        Generated::Man => man::pages()?,
        Generated::Bash => completions::files(Shell::Bash),
        Generated::Zsh => completions::files(Shell::Zsh),
        Generated::Fish => completions::files(Shell::Fish),
        Generated::Powershell => completions::files(Shell::PowerShell),
        Generated::Elvish => completions::files(Shell::Elvish),
    };
    let Some(folder) = args.out_dir else {
        return files.iter().take(1).try_for_each(|(_, text)| Ok(console.print(text)?));
    };
    files.iter().try_for_each(|(name, text)| {
        let path = folder.join(name);
        let written = std::fs::create_dir_all(&folder).and_then(|()| std::fs::write(&path, text));
        written.with_context(|| format!("can't write {}", input::name(&path)))
    })
}
