package writer

import (
	"fmt"
	"io"
	"strings"

	"beltcalc/design"
	"beltcalc/design/column"
)

// Given is an input, and the cell that it came from.
type Given struct {
	Column              *column.Column
	Cell, Heading, Text string
}

// Working is a drive with the way to its result.
type Working struct {
	*Drive
	Givens []Given
	Steps  []design.Step
}

func (d *Drive) kind() string {
	words := [...]string{design.V: "V-belt", design.Flat: "flat belt", design.Round: "round belt", design.Rope: "rope", design.Pulley: "cast-iron pulley"}
	if d.Mode == 0 || int(d.Type) >= len(words) {
		return ""
	}
	return fmt.Sprintf("%s, %s by the %s method", words[d.Type], [...]string{design.Design: "designed", design.Check: "checked"}[d.Mode], d.Method)
}

// Explain sets one drive's calculation out as it would be by hand.
func Explain(w io.Writer, working Working) error {
	_, err := io.WriteString(w, working.text())
	return err
}

func (w Working) text() string {
	var b strings.Builder
	title := func(text string) { b.WriteString("\n" + text + "\n") }
	flags := func(heading string, of func(design.Code) bool) {
		for _, f := range w.Flags {
			if of(f.Code) {
				if heading != "" {
					title(heading)
				}
				heading = ""
				b.WriteString(wrap(f.Message, "  "+strings.TrimPrefix(string(f.Code)+": ", "assumed: "), "    "))
			}
		}
	}
	b.WriteString(wrap(strings.TrimSuffix(w.ID+": "+w.Description, ": "), "", "  "))
	b.WriteString(wrap(strings.TrimSuffix(fmt.Sprintf("Sheet %s, row %d; %s", w.Sheet, w.Row, w.kind()), "; "), "", "  "))

	title("Given")
	for _, g := range w.Givens {
		if g.Column != column.ID && g.Column != column.Description {
			fmt.Fprintf(&b, "  %-30s %-24s cell %s (%s)\n", strings.TrimSpace(capital(g.Column.Label)+" "+g.Column.Symbol), shorten(g.Text, 60), g.Cell, shorten(g.Heading, 40))
		}
	}
	flags("Assumed", func(c design.Code) bool { return c == design.Assumed })
	topic := ""
	for _, s := range w.Steps {
		if s.Topic != topic {
			topic = s.Topic
			title(topic)
		}
		b.WriteString(step(s))
	}

	title("Verdict: " + w.Status.String())
	if w.Specification != "" {
		b.WriteString(wrap(w.Specification, "  ", "    "))
	}
	if w.LifeCapped {
		b.WriteString("  The life is more than that shown: the formula holds only up to 1e9 passes.\n")
	}
	flags("", func(c design.Code) bool { return c != design.Assumed })
	for i, f := range w.Fixes {
		if i == 0 {
			title("Fixes, cheapest first")
		}
		b.WriteString(wrap(f.Text, fmt.Sprintf("  %d. ", i+1), "     "))
	}
	return b.String()
}

// step is the formula, the numbers put in and the result; or the result and its rule.
func step(s design.Step) string {
	lead := fmt.Sprintf("  %-34s %3s = ", s.Label, s.Symbol)
	if s.Symbol == "" {
		lead = fmt.Sprintf("  %-41s", s.Label)
	}
	indent := strings.Repeat(" ", 41)
	if len([]rune(lead)) > 43 {
		lead = "  " + s.Label + "\n" + fmt.Sprintf("%40s = ", s.Symbol)
	}
	if s.Formula != "" {
		return lead + s.Formula + "\n" + indent + "= " + s.Numbers + "\n" + indent + "= " + s.Result + "\n"
	}
	why := s.Rule
	if s.Table != "" {
		why = "table " + s.Table + ", " + why
	}
	if result := shorten(s.Result, 60); len([]rune(result+why)) < lineWidth-46 {
		return lead + result + "  [" + why + "]\n"
	}
	return lead + shorten(s.Result, 60) + "\n" + wrap("["+why+"]", indent+"  ", indent+"   ")
}
