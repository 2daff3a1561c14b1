//! Each stated limit, from both sides where a valid file can reach it.

use tm16xx_chips::Rule;

use crate::folder::{Folder, Loaded};

#[track_caller]
fn assert_over(loaded: Loaded, words: &str) {
    let errors = loaded.unwrap_err();
    assert_eq!((errors.len(), errors[0].rule), (1, Rule::Limit), "{}", errors[0]);
    assert!(errors[0].to_string().contains(words), "{}", errors[0]);
}

#[test]
fn file_size() {
    let padded = |size: usize| "extends: TM1616 ".to_owned() + &"#".repeat(size - 16);
    assert!(Folder::new().chip(padded(256 * 1024)).is_ok());
    assert_over(Folder::new().chip(padded(256 * 1024 + 1)), "256 KiB");
}

#[test]
fn nesting() {
    assert_over(Folder::new().chip("[".repeat(200_000)), "32 levels");
    assert_over(Folder::new().chip("- ".repeat(100_000)), "32 levels");
    let indented: String = (0..200).map(|depth| format!("{:depth$}a:\n", "")).collect();
    assert_over(Folder::new().chip(indented), "32 levels");
}

#[test]
fn alias_expansion() {
    let level = |n: usize| format!("a{n}: &a{n} [{}]\n", format!("*a{}, ", n - 1).repeat(9));
    let laughs = "a0: &a0 ha\n".to_owned() + &(1..12).map(level).collect::<String>();
    assert_over(Folder::new().chip(laughs), "fewer aliases");
    let long = format!("a: &a {}\nb: [{}]", "x".repeat(100_000), "*a, ".repeat(10_000));
    assert_over(Folder::new().chip(long), "fewer aliases");
}

#[test]
fn extends_depth() {
    let folder = Folder::new();
    // The TM1616 and its family are two files already.
    folder.write("3.yaml", "extends: TM1616");
    for length in 4..=17 {
        folder.write(&format!("{length}.yaml"), format!("extends: {}.yaml", length - 1));
    }
    assert!(folder.load("16.yaml", None, None).is_ok());
    assert_over(folder.load("17.yaml", None, None), "16 files");
}

#[test]
fn a_hopeless_file_is_cut_short() {
    let keys: String = (0..5000).map(|key| format!("junk{key}: 1\n")).collect();
    assert_eq!(Folder::new().chip(keys).unwrap_err().len(), 25);
}
