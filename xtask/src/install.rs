//! `cargo xtask install`: each way to get garside, tried as a new user would.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::process::{self, cargo, output, root, target_directory};

const VERSION: &str = env!("CARGO_PKG_VERSION");
const LIBRARIES: [&str; 7] = [
    "garside-core",
    "garside-conj",
    "garside-graph",
    "garside-centralizer",
    "garside-curves",
    "garside-crs",
    "garside",
];

/// What each installation must print for the centralizer of σ₁ on four strands.
const GENERATORS: &str = "[[1],[3],[2,1,1,2]]";

const RUST: &str = r#"
fn main() -> Result<(), garside::Error> {
    let b4 = garside::Group::braids(4)?;
    let z = b4.element(&[1])?.centralizer()?;
    println!("{:?}", z.generators().iter().map(|z| z.word()).collect::<Result<Vec<_>, _>>()?);
    Ok(())
}
"#;

const RUST_LOWER: &str = r#"
use garside_centralizer::{base, centralizer};

fn main() -> Result<(), base::Error> {
    let b4 = &base::Braids::new(4)?;
    let z = centralizer(b4, &base::Element::from_word(b4, &[1])?, &base::Budget::default())?;
    println!("{:?}", z.generators().iter().map(|z| z.word(b4)).collect::<Result<Vec<_>, _>>()?);
    Ok(())
}
"#;

const PYTHON: &str =
    "import garside; print([list(z.Tietze()) for z in garside.BraidGroup(4)([1]).centralizer()])";

/// A directory outside the checkout, with one build directory for all that is tried in it.
struct Trial {
    home: PathBuf,
    url: String,
}

impl Trial {
    fn command(&self, mut command: Command) -> Command {
        command.current_dir(&self.home).env("CARGO_TARGET_DIR", self.home.join("target"));
        command
    }

    fn check(&self, what: &str, command: &mut Command) -> Result<()> {
        let printed = output(command)?.replace(' ', "");
        ensure!(printed.contains(GENERATORS), "{what} printed {printed}");
        println!("ok: {what}");
        Ok(())
    }

    fn binary(&self, what: &str, source: &[&str]) -> Result<()> {
        let install = ["install", "--quiet", "--force", "--root", "installed"];
        process::run(self.command(cargo()).args(install).args(source))?;
        let mut garside = Command::new(self.home.join("installed/bin/garside"));
        self.check(what, garside.args(["centralizer", "--json", "-n", "4", "1"]))
    }

    /// The packages depend on each other by version, so the unpacked ones stand in for a registry.
    fn packaged_binary(&self) -> Result<()> {
        let package = ["package", "--quiet", "--workspace", "--target-dir"];
        let private = ["xtask", "garside-benches", "garside-manual", "garside-python"]
            .map(|name| ["--exclude", name]);
        let target = target_directory()?;
        process::run(cargo().args(package).arg(&target).args(private.concat()))?;
        let mut source = vec!["--path".to_owned(), format!("garside-cli-{VERSION}")];
        for name in LIBRARIES.iter().chain(&["garside-cli"]) {
            let archive = target.join(format!("package/{name}-{VERSION}.crate"));
            process::run(self.command(Command::new("tar")).arg("xzf").arg(archive))?;
        }
        for name in LIBRARIES {
            source.extend([
                "--config".into(),
                format!("patch.crates-io.{name}.path='{name}-{VERSION}'"),
            ]);
        }
        self.binary(
            "cargo install from the package",
            &Vec::from_iter(source.iter().map(String::as_str)),
        )
    }

    fn project(&self, dependency: &str, program: &str) -> Result<()> {
        let project = self.home.join(format!("uses-{dependency}"));
        process::run(
            self.command(cargo()).args(["new", "--quiet", "--vcs", "none"]).arg(&project),
        )?;
        fs::write(project.join("src/main.rs"), program)?;
        let in_project = |arguments: &[&str]| {
            let mut command = self.command(cargo());
            command.current_dir(&project).args(arguments);
            command
        };
        process::run(&mut in_project(&["add", "--quiet", "--git", &self.url, dependency]))?;
        self.check(
            &format!("a project with {dependency} alone"),
            &mut in_project(&["run", "--quiet"]),
        )
    }

    fn python(&self, what: &str, environment: &str, source: &str) -> Result<PathBuf> {
        process::run(self.command(Command::new("python3")).args(["-m", "venv", environment]))?;
        let python = self.home.join(environment).join("bin/python");
        let pip = ["-m", "pip", "install", "--quiet", source];
        process::run(self.command(Command::new(&python)).args(pip))?;
        self.check(what, self.command(Command::new(&python)).args(["-c", PYTHON]))?;
        Ok(python)
    }

    fn wheel(&self, python: &Path) -> Result<String> {
        let pip = ["-m", "pip", "wheel", "--quiet", "--no-deps", "--wheel-dir", "wheels"];
        process::run(
            self.command(Command::new(python)).args(pip).arg(root().join("crates/garside-python")),
        )?;
        let wheel = fs::read_dir(self.home.join("wheels"))?.next().context("pip built no wheel")?;
        Ok(wheel?.path().display().to_string())
    }
}

pub(crate) fn run() -> Result<()> {
    let home = tempfile::tempdir()?;
    let trial = Trial { home: home.path().into(), url: format!("file://{}", root().display()) };
    trial.binary("cargo install from a git URL", &["--git", &trial.url, "garside-cli"])?;
    trial.packaged_binary()?;
    trial.project("garside", RUST)?;
    trial.project("garside-centralizer", RUST_LOWER)?;
    let source = format!("git+{}#subdirectory=crates/garside-python", trial.url);
    let python = trial.python("pip install from a git URL", "from-git", &source)?;
    trial.python("pip install from the wheel", "from-wheel", &trial.wheel(&python)?)?;
    Ok(())
}
