//! Tables and whole files on the way out.

use std::{fs, io};

use superstable::Market;
use superstable_io::{MarketFormat, Table, write_atomically, write_csv, write_market, write_xlsx};

use crate::support::assert_says;

#[test]
fn no_csv_cell_starts_a_formula() {
    let mut table = Table::new("t", ["=a", "+b", "-c", "@d", " =e", "f;=g"]);
    table.push([-1.5]);
    let mut text = Vec::new();
    write_csv(&table, &mut text).unwrap();
    assert_eq!(String::from_utf8(text).unwrap(), "'=a,'+b,'-c,'@d,' =e,\"f;=g\"\n-1.5\n");
}

#[test]
fn workbooks_are_repeatable_and_take_any_sheet_name() {
    let tables = ["a/b", "A:B", "", &"long".repeat(20)].map(|name| Table::new(name, ["=1+1"]));
    let [first, second] = [(); 2].map(|()| {
        let mut bytes = Vec::new();
        write_xlsx(&tables, &mut bytes).unwrap();
        bytes
    });
    assert_eq!(first, second);
    let mut archive = zip::ZipArchive::new(io::Cursor::new(first)).unwrap();
    let mut part = |name| io::read_to_string(archive.by_name(name).unwrap()).unwrap();
    assert!(!part("xl/worksheets/sheet1.xml").contains("<f>"));
    assert_says(part("docProps/core.xml"), &["2000-01-01"]);
}

#[test]
fn glasgow_says_when_it_drops_names() {
    let market = Market::builder().left("Ana", [["7"]]).right("7", [["Ana"]]).build().unwrap();
    let mut text = Vec::new();
    assert_says(&write_market(&market, MarketFormat::Glasgow, &mut text).unwrap()[0], &["numbered"]);
    assert_eq!(text, b"1 1\n1 7\n7 1\n");
}

#[test]
fn a_failed_write_leaves_the_old_file_and_nothing_else() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out");
    fs::write(&path, "old").unwrap();
    let result: io::Result<()> =
        write_atomically(&path, |out| out.write_all(&[0; 1 << 20]).and(Err(io::Error::other("stop"))));
    assert!(result.is_err());
    assert_eq!((fs::read_to_string(&path).unwrap().as_str(), fs::read_dir(folder.path()).unwrap().count()), ("old", 1));
}

#[cfg(unix)]
#[test]
fn permissions_and_links_are_kept() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = tempfile::tempdir().unwrap();
    let [plain, new, link] = ["plain", "new", "link"].map(|name| folder.path().join(name));
    let mode = |path| fs::metadata(path).unwrap().permissions().mode() & 0o777;
    fs::write(&plain, "").unwrap();
    write_atomically(&new, |out| write!(out, "new")).unwrap();
    assert_eq!(mode(&new), mode(&plain));
    fs::set_permissions(&plain, fs::Permissions::from_mode(0o640)).unwrap();
    symlink(&plain, &link).unwrap();
    write_atomically(&link, |out| write!(out, "through")).unwrap();
    assert_eq!(
        (mode(&plain), link.is_symlink(), fs::read_to_string(&plain).unwrap().as_str()),
        (0o640, true, "through")
    );
}
