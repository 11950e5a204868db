package reader

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"

	"github.com/richardlehane/mscfb"

	"beltcalc/reader/internal/delimited"
	"beltcalc/reader/internal/grid"
	"beltcalc/reader/internal/xlsx"
)

func openFile(path string) (*os.File, int64, error) {
	info, err := os.Stat(path)
	if err == nil && !info.Mode().IsRegular() {
		return nil, 0, errors.New("this is a folder or a device, not a file; name the .xlsx or CSV file")
	}
	var f *os.File
	if err == nil {
		f, err = os.Open(path)
	}
	if errors.Is(err, fs.ErrNotExist) {
		return nil, 0, errors.New("there is no such file; check the name and the folder")
	} else if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, 0, fmt.Errorf("the file cannot be opened (%w); check that you may read it and that no other program has locked it", pathErr.Err)
	}
	return f, info.Size(), err
}

// readFile goes by content, since people rename files.
func (l *List) readFile(path string) (*grid.Book, error) {
	f, size, err := openFile(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = f.Close() }() // read only
	head := make([]byte, 512)
	n, _ := f.ReadAt(head, 0) // a short file is no fault, and a failing one fails below
	head = head[:n]
	text := bytes.ToLower(bytes.TrimLeft(head, "\ufeff \t\r\n"))
	starts := func(prefixes ...string) bool {
		return slices.ContainsFunc(prefixes, func(p string) bool { return bytes.HasPrefix(text, []byte(p)) })
	}
	switch {
	case size == 0:
		return nil, errors.New("the file is empty; get a fresh copy")
	case bytes.HasPrefix(head, []byte("PK")) && n > 3 && head[2] < ' ' && head[3] < ' ' && head[2] != '\t' && head[2] != '\r' && head[2] != '\n':
		return xlsx.Read(f, size, l.passOver)
	case bytes.HasPrefix(head, []byte("\xd0\xcf\x11\xe0")):
		return nil, xlsx.Refuse(compoundKind(f))
	case starts("%pdf"):
		return nil, errors.New("this is a PDF file, which beltcalc cannot read; give the .xlsx or CSV file that it was printed from")
	case starts("<?xml", "<html", "<!doctype", "<table", "mime-version"):
		return nil, xlsx.Refuse("a web page or an XML file")
	case starts(`{"`, "{\n", "{\r"):
		return nil, errors.New("this is a JSON file, not a drive list; give the .xlsx or CSV file (earlier results go after --since)")
	case size > grid.MaxBytes:
		return nil, grid.ErrBytes
	}
	data := make([]byte, size)
	if _, err := io.ReadFull(f, data); err != nil {
		return nil, errors.New("the file cannot be read to its end; get a fresh copy")
	}
	return delimited.Read(data, l.scoreLine)
}

// passOver gives the reason why a sheet is not read, or "".
func (l *List) passOver(name string, hidden bool) string {
	switch {
	case slices.ContainsFunc(l.options.Sheets, func(want string) bool { return sameName(name, want) }):
	case len(l.options.Sheets) > 0:
		return "it was not chosen with --sheet"
	case hidden:
		return "it is hidden (name it with --sheet to read it)"
	}
	return ""
}

// compoundKind tells an old workbook from an encrypted one; they share a container.
func compoundKind(f io.ReaderAt) string {
	if doc, err := mscfb.New(f); err == nil {
		for _, entry := range doc.File {
			if entry.Name == "EncryptedPackage" {
				return "an encrypted, password-protected workbook"
			}
		}
	}
	return "an old Excel 97-2003 workbook (.xls)"
}
