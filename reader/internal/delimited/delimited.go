// Package delimited reads CSV and its kin. encoding/csv either refuses an inch
// mark (9 1/4") or, made lenient, lets one stray quote swallow the lines after
// it; this does neither.
package delimited

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"beltcalc/reader/internal/grid"
)

// SheetName is what the one sheet of a text file is called.
const SheetName = "Drives"

const separators = ",;\t|"

// Read splits a text file. score says how much a line looks like headings,
// which tells the separator.
func Read(data []byte, score func(fields []string) int) (*grid.Book, error) {
	text, err := decode(data)
	if err != nil {
		return nil, err
	}
	var separator byte
	if m := sepLine.FindStringSubmatch(text); m != nil {
		separator, text = m[1][0], text[len(m[0]):]
	} else {
		separator = guess(text, score)
	}
	sheet := &grid.Sheet{Name: SheetName}
	s := splitter{text: text, separator: separator}
	row, even, width := grid.Row{}, true, 0
	for s.text != "" {
		fields, err := s.line()
		if err != nil {
			return nil, err
		}
		row.Number, row.Fields, row.Cells = row.Number+1, len(fields), row.Cells[:0]
		for i, field := range fields {
			if strings.TrimSpace(field) == "" {
				continue
			} else if i >= excelize.MaxColumns {
				return nil, grid.ErrColumns(SheetName)
			}
			row.Cells = append(row.Cells, grid.Cell{Text: unguard(field), Column: uint16(i)})
		}
		if err := sheet.Add(row); err != nil {
			return nil, err
		}
		if s.text == "" && !strings.HasSuffix(text, "\n") {
			sheet.Ragged = even && len(fields) < width
		} else if len(row.Cells) > 1 {
			even, width = even && len(fields) >= width, max(width, len(fields))
		}
	}
	return &grid.Book{Sheets: []*grid.Sheet{sheet}, Formats: []grid.Format{{}}, Separator: separator}, nil
}

var sepLine = regexp.MustCompile(`^(?i)"?sep=([,;\t|])"?[,;\t| ]*\n`)

// unguard drops the apostrophe that keeps text from becoming a formula.
func unguard(field string) string {
	if rest := strings.TrimLeft(field, "'"); rest != field && rest != "" && strings.ContainsAny(rest[:1], "=+-@\t\r") {
		return field[1:]
	}
	return field
}

// decode gives the text in UTF-8 with \n for every line end.
func decode(data []byte) (string, error) {
	head := data[:min(len(data), 400)]
	if order, wide := byteOrder(head); wide {
		if len(data)%2 == 1 {
			return "", errors.New("the file is cut short in the middle of a letter; get a fresh copy")
		}
		data, _ = unicode.UTF16(order, unicode.UseBOM).NewDecoder().Bytes(data) // it replaces what it cannot read
	}
	data = bytes.TrimSuffix(bytes.TrimPrefix(data, []byte("\ufeff")), []byte("\x1a"))
	if bytes.IndexByte(data, 0) >= 0 {
		return "", errors.New("this is not a workbook or a text list, or it is damaged; open it in Excel and save as .xlsx or CSV")
	}
	text := string(data)
	if !utf8.ValidString(text) {
		// Byte by byte, since a file that was added to can hold both encodings.
		var b strings.Builder
		for len(data) > 0 {
			r, size := utf8.DecodeRune(data)
			if r == utf8.RuneError && size == 1 {
				r = charmap.Windows1252.DecodeByte(data[0])
			}
			b.WriteRune(r)
			data = data[size:]
		}
		text = b.String()
	}
	for _, end := range [...]string{"\r\r\n", "\r\n", "\r"} {
		text = strings.ReplaceAll(text, end, "\n")
	}
	return text, nil
}

// byteOrder knows UTF-16 by its mark, or by the zero in every other byte.
func byteOrder(head []byte) (order unicode.Endianness, wide bool) {
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(head, []byte("\xff\xfe")) || zeros[1] > len(head)/3 && zeros[0] == 0:
		return unicode.LittleEndian, true
	case bytes.HasPrefix(head, []byte("\xfe\xff")) || zeros[0] > len(head)/3 && zeros[1] == 0:
		return unicode.BigEndian, true
	}
	return order, false
}

// guess takes the separator that reveals the most headings, else the most fields.
func guess(text string, score func([]string) int) byte {
	best, bestScore := separators[0], -1
	for _, separator := range []byte(separators) {
		s := splitter{text: text[:min(len(text), 1<<18)], separator: separator}
		for lines := 0; s.text != "" && lines < 200; lines++ {
			fields, err := s.line()
			if err != nil {
				break
			}
			if points := 1000*score(fields) + min(len(fields), 999); points > bestScore {
				best, bestScore = separator, points
			}
		}
	}
	return best
}

type splitter struct {
	text      string
	separator byte
	lines     int // passed so far
	fields    []string
	width     int // of the line before
}

// line splits off the next record. Its fields hold until the next call.
func (s *splitter) line() ([]string, error) {
	s.width, s.fields = len(s.fields), s.fields[:0]
	for {
		field, quoted, err := s.quoted()
		if err != nil {
			return nil, err
		}
		if !quoted {
			end := 0
			for end < len(s.text) && s.text[end] != s.separator && s.text[end] != '\n' {
				end++
			}
			field, s.text = s.text[:end], s.text[end:]
		}
		if s.fields = append(s.fields, field); s.text == "" {
			return s.fields, nil
		}
		last := s.text[0] == '\n'
		if s.text = s.text[1:]; last {
			s.lines++
			return s.fields, nil
		}
	}
}

// quoted takes a field in quotation marks, if the next one is.
func (s *splitter) quoted() (field string, ok bool, err error) {
	body, ok := strings.CutPrefix(strings.TrimLeft(s.text, " "), `"`)
	if !ok {
		return "", false, nil
	}
	end, closed := 0, false
	for !closed {
		at := strings.IndexByte(body[end:], '"')
		if at < 0 {
			end = len(body)
			break
		}
		if end += at; strings.HasPrefix(body[end:], `""`) {
			end += 2
		} else {
			closed = true
		}
	}
	field, rest := body[:end], strings.TrimLeft(body[min(end+1, len(body)):], " ")
	ends := func(text string) bool { return text == "" || text[0] == s.separator || text[0] == '\n' }
	lines := strings.Count(field, "\n")
	switch {
	case closed && ends(rest) && (lines == 0 || !s.swallowsLine(field)):
		s.text, s.lines = rest, s.lines+lines
		return strings.ReplaceAll(field, `""`, `"`), true, nil
	case closed && lines == 0 || body != "" && ends(body): // "Big" fan, or a ditto mark
		return "", false, nil
	}
	return "", false, fmt.Errorf("the quotation mark that opens on line %d is never closed, so the file may be cut short; get a fresh copy, or close or remove the mark", s.lines+1)
}

// swallowsLine reports whether a field of several lines holds a whole record's
// separators. Prose has a space after its commas.
func (s *splitter) swallowsLine(field string) bool {
	separator := string(rune(s.separator))
	return s.width > 2 && strings.Count(field, separator)-strings.Count(field, separator+" ") >= s.width-1
}
