// Package xlsx reads a workbook's cells in one streaming pass. excelize's row
// iterator ends quietly on a cut sheet, drops checksum errors and some cells,
// and knows no types or merges; its random access holds a sheet in memory.
package xlsx

import (
	"archive/zip"
	"bufio"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/klauspost/compress/flate"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"beltcalc/reader/internal/grid"
)

// damage is a fault in the file itself.
type damage struct{ error }

func (d damage) Error() string {
	return "the workbook is damaged or cut short (" + d.error.Error() + "); get a fresh copy, or open it in Excel and save it again"
}

type book struct {
	grid.Book
	parts   map[string]*zip.File // by name in lower case
	opened  map[*zip.File]bool
	strings []string
	formats []uint16 // by style
}

// Read reads the sheets that want accepts, given their name and whether they
// are hidden. It gives the reason for passing one over, or "".
func Read(file io.ReaderAt, size int64, want func(name string, hidden bool) string) (*grid.Book, error) {
	archive, err := zip.NewReader(file, size)
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, damage{errors.New("its end is missing or unreadable")}
	}
	archive.RegisterDecompressor(zip.Deflate, flate.NewReader)
	b := &book{parts: map[string]*zip.File{}, opened: map[*zip.File]bool{}}
	var unpacked uint64
	for _, f := range archive.File {
		b.parts[strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(f.Name, `\`, "/"), "/"))] = f
		unpacked += min(f.UncompressedSize64, 1<<40)
	}
	if err := b.identify(); err != nil {
		return nil, err
	}
	parts, err := b.readWorkbook(want)
	if err != nil {
		return nil, err
	}
	if err := b.readSheets(parts, unpacked); err != nil {
		return nil, err
	}
	// Damage anywhere casts doubt on the whole file.
	for _, f := range archive.File {
		if !b.opened[f] {
			if err := b.stream(f, func(*bufio.Reader) error { return nil }); err != nil {
				return nil, err
			}
		}
	}
	if unpacked <= calculableBytes {
		calculate(io.NewSectionReader(file, 0, size), &b.Book)
	}
	return &b.Book, nil
}

func (b *book) identify() error {
	var kind string
	switch {
	case b.parts["xl/workbook.bin"] != nil:
		kind = "a binary workbook (.xlsb)"
	case b.parts["mimetype"] != nil && b.parts["content.xml"] != nil:
		kind = "an OpenDocument file (.ods)"
	case b.parts["index/document.iwa"] != nil:
		kind = "an Apple Numbers file"
	case b.parts["word/document.xml"] != nil:
		kind = "a Word document"
	case b.parts["[content_types].xml"] == nil && b.parts["xl/workbook.xml"] == nil:
		return errors.New("this is a zip archive, not a workbook; unpack it and give the .xlsx or CSV file inside")
	default:
		return nil
	}
	return Refuse(kind)
}

// Refuse names a format that cannot be read, and the remedy.
func Refuse(kind string) error {
	return fmt.Errorf("this is %s, which beltcalc cannot read; open it and save as .xlsx without a password, or as CSV", kind)
}

// errStop ends the reading of a part early, with no fault.
var errStop = errors.New("stop")

// stream hands a part to read, and then reads it to its end, which tests its checksum.
func (b *book) stream(f *zip.File, read func(*bufio.Reader) error) error {
	if f == nil {
		return damage{errors.New("a part of it is missing")}
	}
	b.opened[f] = true
	part, err := f.Open()
	if err != nil {
		return damage{fmt.Errorf("%s cannot be unpacked", f.Name)}
	}
	defer func() { _ = part.Close() }() // read only
	buffered := bufio.NewReaderSize(part, 1<<16)
	text := buffered
	if mark, _ := buffered.Peek(2); string(mark) == "\xff\xfe" || string(mark) == "\xfe\xff" {
		text = bufio.NewReader(transform.NewReader(buffered, unicode.BOMOverride(transform.Nop)))
	}
	if err = read(text); err == nil {
		_, err = io.Copy(io.Discard, buffered)
	}
	if _, limit := errors.AsType[refusal](err); err == nil || limit || errors.Is(err, errStop) {
		return err
	}
	return damage{fmt.Errorf("in %s", f.Name)}
}

// refusal is a limit passed, which is no damage.
type refusal struct{ error }

func (b *book) decode(name string, into any) error {
	f := b.parts[name]
	if f != nil && f.UncompressedSize64 > grid.MaxBytes {
		return grid.ErrBytes
	}
	return b.stream(f, func(text *bufio.Reader) error {
		decoder := xml.NewDecoder(text)
		decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
		return decoder.Decode(into)
	})
}

type relation struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`
	Target string `xml:"Target,attr"`
}

// relations lists what a part links to, with each target as a key of parts.
func (b *book) relations(part string) ([]relation, error) {
	var all struct {
		List []relation `xml:"Relationship"`
	}
	dir, name := path.Split(part)
	err := b.decode(dir+"_rels/"+name+".rels", &all)
	for i, r := range all.List {
		target := strings.ToLower(strings.ReplaceAll(r.Target, `\`, "/"))
		if !path.IsAbs(target) {
			target = path.Join(dir, target)
		}
		all.List[i].Target, all.List[i].Type = strings.TrimPrefix(target, "/"), path.Base(r.Type)
	}
	return all.List, err
}

func target(relations []relation, kind string) string {
	if i := slices.IndexFunc(relations, func(r relation) bool { return r.Type == kind }); i >= 0 {
		return relations[i].Target
	}
	return ""
}

// readWorkbook lists the sheets, and returns the part of each that is to be read.
func (b *book) readWorkbook(want func(string, bool) string) ([]*zip.File, error) {
	root, err := b.relations("")
	if err != nil {
		return nil, err
	}
	main := cmp.Or(target(root, "officeDocument"), "xl/workbook.xml")
	var workbook struct {
		Properties struct {
			Date1904 string `xml:"date1904,attr"`
		} `xml:"workbookPr"`
		Sheets []struct {
			Name  string `xml:"name,attr"`
			State string `xml:"state,attr"`
			ID    string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	if err := b.decode(main, &workbook); err != nil {
		return nil, err
	}
	b.Date1904 = workbook.Properties.Date1904 == "1" || workbook.Properties.Date1904 == "true"
	links, err := b.relations(main)
	if err != nil {
		return nil, err
	}
	var parts []*zip.File
	for _, s := range workbook.Sheets {
		sheet := &grid.Sheet{Name: unescape(s.Name), Unread: want(unescape(s.Name), s.State != "" && s.State != "visible")}
		var part *zip.File
		i := slices.IndexFunc(links, func(r relation) bool { return r.ID == s.ID })
		switch {
		case sheet.Unread != "":
		case i >= 0 && links[i].Type != "worksheet":
			sheet.Unread = "it is a chart, not a table"
		case i < 0 || b.parts[links[i].Target] == nil:
			return nil, damage{fmt.Errorf("sheet %q is missing", s.Name)}
		default:
			part = b.parts[links[i].Target]
		}
		b.Sheets, parts = append(b.Sheets, sheet), append(parts, part)
	}
	return parts, cmp.Or(b.readStyles(target(links, "styles")), b.readStrings(target(links, "sharedStrings")))
}

// readSheets leaves beltcalc's own sheets out of the limit on size, so that
// the results of any run can be read again.
func (b *book) readSheets(parts []*zip.File, unpacked uint64) error {
	for i, part := range parts {
		if part != nil && b.generated(part) {
			b.Sheets[i].Generated, parts[i] = true, nil
			unpacked -= min(unpacked, part.UncompressedSize64)
		}
	}
	if unpacked > grid.MaxBytes {
		return grid.ErrBytes
	}
	for i, part := range parts {
		if part == nil {
			continue
		}
		if err := b.readSheet(part, b.Sheets[i], b.Sheets[i].Add); err != nil {
			return err
		}
		slices.SortStableFunc(b.Sheets[i].Merges, func(a, b grid.Merge) int { return a.Top - b.Top })
	}
	return nil
}
