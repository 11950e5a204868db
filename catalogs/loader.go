package catalogs

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"os"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/gocarina/gocsv"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// loader reads tables and keeps the first fault. After a fault every table
// reads as empty, so the code that builds look-ups needs no error paths.
type loader struct {
	dir     string
	own     map[string]string // the plant's files, by table
	catalog *Catalog
	err     error
}

// table is the rows of one file, with the lines that they stand on.
type table[R any] struct {
	rows  []R
	lines []int
	path  string
	l     *loader
}

func (t *table[R]) fail(line int, format string, args ...any) {
	if t.l.err != nil {
		return
	}
	place := t.path
	if line > 0 {
		place += fmt.Sprintf(", line %d", line)
	}
	t.l.err = fmt.Errorf("%s: %s; correct the tables in %s, or remove one to use the built-in table",
		place, fmt.Sprintf(format, args...), t.l.dir)
}

// require faults the first row that breaks a rule.
func (t *table[R]) require(rule string, holds func(R) bool) *table[R] {
	for i, r := range t.rows {
		if !holds(r) {
			t.fail(t.lines[i], "%s", rule)
		}
	}
	return t
}

// sorted returns the rows in rising order of key, so that a table may be
// sorted any way in Excel.
func (t *table[R]) sorted(key func(R) float64) []R {
	rows := slices.Clone(t.rows)
	slices.SortStableFunc(rows, func(a, b R) int {
		if ka, kb := key(a), key(b); ka < kb {
			return -1
		} else if ka > kb {
			return 1
		}
		return 0
	})
	return rows
}

// read loads a table. No two rows may agree in the first keys fields of R.
func read[R any](l *loader, name string, keys int) *table[R] {
	file := name + ".csv"
	t := &table[R]{path: "the built-in " + file, l: l}
	if l.err != nil {
		return t
	}
	data := builtin(file)
	if path, ok := l.own[file]; ok {
		t.path = path
		own, err := os.ReadFile(path)
		if err != nil {
			t.fail(0, "it cannot be read (%v)", cause(err))
		}
		if t.parse(own, keys); l.err == nil {
			original := &table[R]{l: l}
			if original.parse(data, keys); reflect.DeepEqual(original.rows, t.rows) {
				l.catalog.Unchanged = append(l.catalog.Unchanged, file)
			} else {
				l.catalog.Changed = append(l.catalog.Changed, file)
			}
		}
	} else {
		t.parse(data, keys)
	}
	if l.err != nil {
		t.rows = nil
	}
	return t
}

func (t *table[R]) parse(data []byte, keys int) {
	lines := t.split(data)
	if len(lines) < 2 {
		t.fail(0, "it has no rows under its headings")
		return
	}
	headings := lines[0]
	for i, h := range headings {
		headings[i] = strings.ToLower(h)
	}
	var names []string
	for field := range reflect.TypeFor[R]().Fields() {
		name := field.Tag.Get("csv")
		names = append(names, name)
		if at := slices.Index(headings, name); at < 0 {
			t.fail(t.lines[0], "the heading %s is missing", name)
		} else if slices.Contains(headings[at+1:], name) {
			t.fail(t.lines[0], "the heading %s stands twice", name)
		}
	}
	t.lines = t.lines[1:]
	if err := gocsv.UnmarshalCSV(&lines, &t.rows); err != nil {
		if at, ok := errors.AsType[*csv.ParseError](err); ok {
			t.fail(t.lines[at.Line-2], "%s %v", headings[at.Column-1], at.Err)
		}
		t.fail(0, "%v", err)
		return
	}
	seen := map[[4]any]int{}
	for i, r := range t.rows {
		var key [4]any
		for k := range keys {
			key[k] = reflect.ValueOf(r).Field(k).Interface()
		}
		if first, twice := seen[key]; twice {
			t.fail(t.lines[i], "it repeats the %s of line %d", strings.Join(names[:keys], ", "), first)
		}
		seen[key] = t.lines[i]
	}
}

var (
	decimalComma = regexp.MustCompile(`^\d*,\d+([eE][-+]?\d+)?$`)
	groupedPoint = regexp.MustCompile(`^[1-9]\d{0,2}\.\d{3}$`)
)

// split reads CSV as Excel saves it in any country, and notes each record's line.
func (t *table[R]) split(data []byte) records {
	fallback := charmap.Windows1252.NewDecoder()
	if utf8.Valid(data) {
		fallback = unicode.UTF8.NewDecoder()
	}
	data, _, _ = transform.Bytes(unicode.BOMOverride(fallback), data) // both decoders replace what they cannot read
	if !bytes.Contains(data, []byte("\n")) {
		data = bytes.ReplaceAll(data, []byte("\r"), []byte("\n"))
	}
	r := csv.NewReader(bytes.NewReader(data))
	r.FieldsPerRecord = -1
	first, _, _ := bytes.Cut(bytes.TrimSpace(data), []byte("\n"))
	if at := bytes.IndexAny(first, ";\t"); at >= 0 {
		r.Comma = rune(first[at])
	} else if !bytes.Contains(first, []byte(",")) {
		r.Comma = ';' // one column, in which a comma can only be a decimal mark
	}
	commas := r.Comma != ',' && bytes.Contains(data, []byte(","))
	var all records
	for {
		record, err := r.Read()
		if at, ok := errors.AsType[*csv.ParseError](err); ok {
			t.fail(at.StartLine, "it is not plain CSV: a quotation mark is out of place")
		}
		if err != nil {
			return all
		}
		line, _ := r.FieldPos(0)
		for i := range record {
			record[i] = strings.TrimSpace(record[i])
			if commas && groupedPoint.MatchString(record[i]) || r.Comma == ';' && len(record) == 1 && groupedPoint.MatchString(strings.ReplaceAll(record[i], ",", ".")) {
				t.fail(line, "%s can be read in two ways; write it without a thousands mark", record[i])
			} else if commas && decimalComma.MatchString(record[i]) {
				record[i] = strings.Replace(record[i], ",", ".", 1)
			}
		}
		if strings.Join(record, "") == "" || len(all) == 0 && strings.HasPrefix(record[0], "sep=") {
			continue
		}
		if len(all) > 0 {
			width := len(all[0])
			if len(record) > width && strings.Join(record[width:], "") != "" {
				t.fail(line, "it has more cells than there are headings")
			}
			record = append(record, make([]string, width)...)[:width]
		}
		all, t.lines = append(all, record), append(t.lines, line)
	}
}

// records hands lines that are already split to gocsv.
type records [][]string

func (r *records) ReadAll() ([][]string, error) { return *r, nil }

func (r *records) Read() ([]string, error) {
	if len(*r) == 0 {
		return nil, io.EOF
	}
	first := (*r)[0]
	*r = (*r)[1:]
	return first, nil
}
