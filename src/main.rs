fn main() -> std::process::ExitCode {
    tsconv::cli::run(std::env::args_os().collect())
}
