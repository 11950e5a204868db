package catalogs

import (
	"slices"
	"strings"
	"unicode"

	"beltcalc/design/unit"
)

// Machine is a kind of driven machine, with its classes of load.
type Machine struct {
	Name              string
	VClass, FlatClass LoadClass
	// Assumed is set when a general word, such as "pump", was taken for this kind.
	Assumed bool
}

type machineRow struct {
	Name      word     `csv:"machine"`
	UpTo      optional `csv:"up_to_kw"`
	VClass    whole    `csv:"v_duty_class"`
	FlatClass word     `csv:"flat_load_class"`
}

// phrase is a noun with the words that must stand somewhere beside it.
type phrase struct {
	qualifiers []string
	machine    word
	assumed    bool
}

type machineTables struct {
	rows   []machineRow
	byNoun map[string][]phrase
}

func (m *machineTables) load(l *loader) {
	m.rows = read[machineRow](l, "machines", 2).
		require("v_duty_class must be 1 to 4", func(r machineRow) bool { return r.VClass <= 4 }).
		require("flat_load_class must be normal, steady, intermittent or shock", func(r machineRow) bool { return flatClass(r.FlatClass) > 0 }).
		sorted(func(r machineRow) float64 { return r.UpTo.limit() })

	m.byNoun = map[string][]phrase{}
	add := func(text, machine word, assumed bool) {
		if ws := words(nil, string(text)); len(ws) > 0 {
			noun := ws[len(ws)-1]
			m.byNoun[noun] = append(m.byNoun[noun], phrase{ws[:len(ws)-1], machine, assumed})
		}
	}
	for _, r := range m.rows {
		add(r.Name, r.Name, false)
	}
	type row struct {
		Phrase  word  `csv:"phrase"`
		Machine word  `csv:"machine"`
		Assumed yesNo `csv:"assumed"`
	}
	t := read[row](l, "machine_words", 1)
	known := func(r row) bool {
		return slices.ContainsFunc(m.rows, func(machine machineRow) bool { return machine.Name == r.Machine })
	}
	if l.own["machine_words.csv"] != "" && l.own["machines.csv"] == "" {
		t.require("this machine is not in machines.csv", known)
	}
	for _, r := range t.rows {
		if known(r) { // a plant may drop a machine and leave its words behind
			add(r.Phrase, r.Machine, bool(r.Assumed))
		}
	}
}

// words appends the words of a text, in lower case and in the singular.
func words(to []string, text string) []string {
	for w := range strings.FieldsFuncSeq(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) }) {
		if strings.HasSuffix(w, "sses") || strings.HasSuffix(w, "ches") {
			w = w[:len(w)-2]
		} else if len(w) > 3 && !strings.HasSuffix(w, "ss") {
			w = strings.TrimSuffix(w, "s")
		}
		to = append(to, w)
	}
	return to
}

func containsAll(have, want []string) bool {
	return !slices.ContainsFunc(want, func(w string) bool { return !slices.Contains(have, w) })
}

// Machine finds the machine that free text names. The last machine noun
// decides, then the longest phrase. A power of zero is not known.
func (c *Catalog) Machine(text string, power unit.Power) (Machine, bool) {
	m := &c.duty.machines
	ws := words(make([]string, 0, 12), text)
	for _, noun := range slices.Backward(ws) {
		var best *phrase
		phrases := m.byNoun[noun]
		for i, p := range phrases {
			if containsAll(ws, p.qualifiers) && (best == nil || len(p.qualifiers) > len(best.qualifiers)) {
				best = &phrases[i]
			}
		}
		if best == nil {
			continue
		}
		r, ok := first(m.rows, func(r machineRow) bool {
			return r.Name == best.machine && (r.UpTo == 0 || power > 0 && unit.AtMost(power, unit.Power(r.UpTo)*unit.Kilowatt))
		})
		return Machine{string(r.Name), LoadClass(r.VClass), flatClass(r.FlatClass), best.assumed}, ok
	}
	return Machine{}, false
}

// Machines names every kind of machine, in alphabetical order.
func (c *Catalog) Machines() []string {
	var names []string
	for _, r := range c.duty.machines.rows {
		names = append(names, string(r.Name))
	}
	slices.Sort(names)
	return slices.Compact(names)
}
