package xlsx

import (
	"bufio"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/nfp"

	"beltcalc/reader/internal/grid"
)

func (b *book) readStrings(name string) error {
	part := b.parts[name]
	if part == nil {
		return nil // a cell that needs one is refused
	}
	if part.UncompressedSize64 > grid.MaxBytes {
		return grid.ErrBytes
	}
	var runs []byte
	phonetic := false
	return b.stream(part, func(r *bufio.Reader) error {
		return walk(r, func(name, _ []byte) error {
			phonetic = phonetic || string(name) == "rPh"
			return nil
		}, func(element, text []byte) error {
			switch name := string(element); {
			case name == "rPh":
				phonetic = false
			case name == "t" && !phonetic:
				runs = append(runs, text...)
			case name == "si":
				b.strings, runs = append(b.strings, unescape(string(runs))), runs[:0]
			}
			return nil
		})
	})
}

var escaped = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

// unescape reads the _x000D_ by which a workbook spells what XML cannot hold.
func unescape(text string) string {
	if text = strings.ToValidUTF8(text, "\uFFFD"); !strings.Contains(text, "_x") {
		return text
	}
	return escaped.ReplaceAllStringFunc(text, func(code string) string {
		r, _ := strconv.ParseUint(code[2:6], 16, 16) // four hex digits
		return string(rune(r))
	})
}

func (b *book) readStyles(name string) error {
	b.Formats = []grid.Format{{}}
	if b.parts[name] == nil {
		return nil
	}
	type format struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	}
	var styles struct {
		Codes []format `xml:"numFmts>numFmt"`
		Cells []format `xml:"cellXfs>xf"`
	}
	err := b.decode(name, &styles)
	codes, known := map[int]string{}, map[int]uint16{}
	for _, f := range styles.Codes {
		codes[f.ID] = f.Code
	}
	for _, style := range styles.Cells {
		if _, ok := known[style.ID]; !ok {
			known[style.ID] = b.format(style.ID, codes[style.ID])
		}
		b.formats = append(b.formats, known[style.ID])
	}
	return err
}

// format finds or adds a number format.
func (b *book) format(id int, code string) uint16 {
	f := grid.Format{ID: id, Percent: id == 9 || id == 10, Date: id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 45 && id <= 47 || id >= 50 && id <= 58}
	if strings.EqualFold(code, "General") {
		return 0
	} else if code != "" {
		f = describe(code)
	}
	i := slices.Index(b.Formats, f)
	if i < 0 && len(b.Formats) < math.MaxUint16 {
		i, b.Formats = len(b.Formats), append(b.Formats, f)
	}
	return uint16(max(i, 0))
}

// describe reads what a format makes of a positive number.
func describe(code string) (f grid.Format) {
	f.Code = code
	defer func() { _ = recover() }() // the parser can panic on a broken code, which is then a plain number's
	parser := nfp.NumberFormatParser()
	for _, section := range parser.Parse(code)[:1] {
		for _, token := range section.Items {
			switch token.TType {
			case nfp.TokenTypeDateTimes, nfp.TokenTypeElapsedDateTimes:
				f.Date = true
			case nfp.TokenTypePercent:
				f.Percent = true
			case nfp.TokenTypeLiteral:
				f.Suffix += token.TValue
			}
		}
	}
	return f
}
