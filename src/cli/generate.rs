//! `tsconv generate`: man pages and shell completions, from the clap definitions.

use anyhow::Context;
use clap::CommandFactory;
use clap_complete::{Generator, Shell};

use super::args::{Cli, GenerateArgs, Generated};
use super::console::Console;
use super::{input, man};

pub fn run(args: GenerateArgs, console: &mut Console) -> anyhow::Result<()> {
    let files = match args.what {
        Generated::Man => man::pages()?,
        Generated::Bash => completions(Shell::Bash),
        Generated::Zsh => completions(Shell::Zsh),
        Generated::Fish => completions(Shell::Fish),
        Generated::Powershell => completions(Shell::PowerShell),
        Generated::Elvish => completions(Shell::Elvish),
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

fn completions(shell: Shell) -> Vec<(String, Vec<u8>)> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "tsconv", &mut script);
    if shell == Shell::Fish {
        script = with_fish_values_mended(&String::from_utf8_lossy(&script)).into_bytes();
    }
    vec![(shell.file_name("tsconv"), script)]
}

/// clap's script gives up on `tsconv -t <TAB>`, since the option has no value yet. It now tries again with one.
fn with_fish_values_mended(script: &str) -> String {
    const PARSE: &str = "argparse -s (__fish_tsconv_global_optspecs) -- $cmd";
    script.replacen(PARSE, &format!("{PARSE} 2>/dev/null\n    or {PARSE} VALUE"), 1)
}
