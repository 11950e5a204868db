package writer

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"beltcalc/design"
	"beltcalc/design/column"
	"beltcalc/writer/internal/book"
)

// use is why a belt is on the store's list. The three are never added up.
type use uint8

const (
	installed use = iota
	designed
	forFixes
)

var useNames = [...]string{"installed", "new design", "for the fixes"}

type storeLine struct {
	use  use
	belt string
}

type stock struct {
	belts  int
	drives []string
}

// store totals the belts by use and size.
type store map[storeLine]*stock

func (s *store) add(d *Drive) {
	if d.Mode == design.Design {
		s.count(designed, d.Part, d)
	} else {
		s.count(installed, d.Part, d)
	}
	if len(d.Fixes) > 0 {
		s.count(forFixes, d.Fixes[0].Part, d)
	}
}

func (s *store) count(u use, p design.Part, d *Drive) {
	if p.Name == "" {
		return
	}
	if *s == nil {
		*s = store{}
	}
	line := storeLine{u, p.Name}
	if (*s)[line] == nil {
		(*s)[line] = &stock{}
	}
	name := d.ID
	if d.Fingerprint != "" {
		name = d.Sheet + " row " + d.ID
	}
	(*s)[line].belts, (*s)[line].drives = (*s)[line].belts+p.Count, append((*s)[line].drives, name)
}

// bySize sorts B68 before B112.
func bySize(a, b string) int {
	split := func(name string) (string, int) {
		name, _, _ = strings.Cut(name, " ")
		section := strings.TrimRight(name, "0123456789")
		number, _ := strconv.Atoi(name[len(section):]) // zero where there is none
		return section, number
	}
	sectionA, numberA := split(a)
	sectionB, numberB := split(b)
	return cmp.Or(cmp.Compare(sectionA, sectionB), numberA-numberB, cmp.Compare(a, b))
}

// drivesPerRow keeps a row of tags within the height and the text that Excel allows.
const drivesPerRow = 100

func (wb *workbook) writeParts() {
	t := wb.Table(wb.partSheet, 0, 1, []book.Column{{Heading: "Use", Width: 14}, {Heading: "Belt", Width: 42, Style: book.Style{Wrap: true}},
		{Heading: "Quantity", Width: 11, Style: book.Style{Align: "center", Bold: true}}, {Heading: "Drives", Width: 9, Style: book.Style{Align: "center"}},
		{Heading: column.MarkParts, Width: 80, Style: book.Style{Wrap: true}}})
	uses := [...]book.Style{{}, statusStyle(design.Incomplete), statusStyle(design.Warn)}
	for _, line := range slices.SortedFunc(maps.Keys(wb.store), func(a, b storeLine) int { return cmp.Or(cmp.Compare(a.use, b.use), bySize(a.belt, b.belt)) }) {
		s := wb.store[line]
		book.Put(t.Stream, 2, s.belts)
		book.Put(t.Stream, 3, len(s.drives))
		for drives := range slices.Chunk(s.drives, drivesPerRow) {
			book.PutStyled(t.Stream, 0, useNames[line.use], wb.Style(uses[line.use]))
			book.Put(t.Stream, 1, line.belt)
			book.Put(t.Stream, 4, strings.Join(drives, ", "))
			wb.Must(t.Next())
		}
	}
	t.Close()
}
