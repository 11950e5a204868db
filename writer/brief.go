package writer

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// reading says which heading was taken as which column, and what was not read.
// Sheets that were read alike share their lines.
func (r *Report) reading() (lines []string) {
	var readings [][]string
	var names []string
	for _, s := range r.Sheets {
		reading := readingOf(s.Headings)
		if i := slices.IndexFunc(readings, func(other []string) bool { return slices.Equal(other, reading) }); i >= 0 {
			names[i] += ", " + strconv.Quote(s.Name)
		} else {
			readings, names = append(readings, reading), append(names, "Sheet "+strconv.Quote(s.Name))
		}
	}
	if len(r.Tables) > 0 {
		lines = append(lines, "The plant's own tables replace: "+strings.Join(r.Tables, ", ")+".")
	}
	for i, reading := range readings {
		lines = append(append(lines, names[i]+": "+reading[0]), reading[1:]...)
	}
	return append(lines, r.Notes...)
}

func readingOf(headings []Heading) []string {
	var read, own, notes []string
	for _, h := range headings {
		text := shorten(cmp.Or(h.Text, "column "+h.Letter), 60)
		if h.Column == nil {
			own = append(own, text)
		} else {
			read = append(read, strings.TrimSuffix(text+" → "+h.Column.Name+" ["+h.Unit+"]", " []"))
		}
		ending := ": " + h.Note + "."
		if i := slices.IndexFunc(notes, func(note string) bool { return strings.HasSuffix(note, ending) }); i >= 0 {
			notes[i] = strings.TrimSuffix(notes[i], ending) + ", " + text + ending
		} else if h.Note != "" {
			notes = append(notes, text+ending)
		}
	}
	lines := []string{strings.Join(read, "; ") + "."}
	if len(notes) > 0 {
		lines = append(lines, strings.Join(notes, " "))
	}
	if len(own) > 0 {
		lines = append(lines, "Carried through, not read: "+strings.Join(own, "; ")+".")
	}
	return lines
}

// Reading is how the list was read, for a terminal or a log.
func (r *Report) Reading() string {
	var b strings.Builder
	for _, line := range r.reading() {
		b.WriteString(wrap(line, "", "  "))
	}
	return b.String() + "\n"
}

// Brief is the run in a few lines, for a terminal or a log.
func (t *Tally) Brief() string {
	const shown = 5
	var b strings.Builder
	b.WriteString(t.report.Reading() + t.headline() + "\n")
	for _, d := range t.worst[:min(shown, len(t.worst))] {
		b.WriteString(wrap(d.Flags[0].Message, fmt.Sprintf("  %-10s  %-10s  ", d.Status, shorten(d.ID, 30)), strings.Repeat(" ", 26)))
	}
	if t.report.Since != "" {
		b.WriteString(wrap("Changes since "+t.report.Since+": "+t.changesInWords()+".", "", "  "))
		for _, c := range t.changes[:min(shown, len(t.changes))] {
			b.WriteString(wrap(c.inWords(), fmt.Sprintf("  %-11s %-10s  ", c.kind, shorten(c.drive().ID, 30)), strings.Repeat(" ", 26)))
		}
	}
	return b.String()
}

const lineWidth = 110

// wrap breaks text into lines. It drops control characters, so that a cell cannot steer a terminal.
func wrap(text, first, indent string) string {
	var b strings.Builder
	line, bare := first, true
	for word := range strings.SplitSeq(shorten(text, 1e6), " ") {
		if !bare && len([]rune(line))+1+len([]rune(word)) > lineWidth {
			b.WriteString(line + "\n")
			line, bare = indent, true
		}
		if !bare {
			line += " "
		}
		line, bare = line+word, false
	}
	return b.String() + line + "\n"
}
