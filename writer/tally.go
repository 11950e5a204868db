package writer

import (
	"cmp"
	"slices"

	"beltcalc/design"
	"beltcalc/design/column"
)

// worstShown is how many drives the Summary lists.
const worstShown = 12

// Tally is what a run came to.
type Tally struct {
	report   *Report
	counts   [len(worstFirst)]int // by status
	worst    []placed
	spread   [len(bands)]int
	assumed  []assumption
	outcomes []placedOutcome
	changes  []change
}

// placed is a drive with the index of its sheet.
type placed struct {
	*Drive
	sheet int
}

type assumption struct {
	column  *column.Column
	drives  int
	first   string // the drive of the example
	example string
}

// bands divide the safety factors; each holds those under its limit.
var bands = [...]struct {
	label string
	limit float64
}{{"under 0.8", 0.8}, {"0.8 to 1", 1}, {"1 to 1.25", 1.25}, {"1.25 to 1.5", 1.5}, {"1.5 to 2", 2}, {"2 to 3", 3}, {"over 3", 0}}

// Count is the number of drives with a status.
func (t *Tally) Count(status design.Status) int { return t.counts[status] }

func (t *Tally) drives() (n int) {
	for _, count := range t.counts {
		n += count
	}
	return n
}

func worseFirst(a, b *Drive) int {
	return cmp.Or(cmp.Compare(b.Status, a.Status), cmp.Compare(cmp.Or(a.safetyFactor(), 1), cmp.Or(b.safetyFactor(), 1)))
}

// tally passes each batch to write, and counts it.
func tally(r *Report, rows Rows, write func([]Row) error) (*Tally, error) {
	t := &Tally{report: r}
	for batch, err := range rows {
		if err == nil {
			err = write(batch)
		}
		if err != nil {
			return nil, err
		}
		for _, row := range batch {
			if row.Drive != nil {
				t.add(placed{row.Drive, row.Sheet})
			}
		}
	}
	slices.SortStableFunc(t.assumed, func(a, b assumption) int { return b.drives - a.drives })
	t.changes, t.outcomes = compare(r.Earlier, t.outcomes), nil
	return t, nil
}

func (t *Tally) add(d placed) {
	t.counts[d.Status]++
	factor := d.safetyFactor()
	if factor > 0 {
		band := 0
		for band < len(bands)-1 && factor >= bands[band].limit {
			band++
		}
		t.spread[band]++
	}
	if n := len(t.worst); d.Status > design.OK && (n < worstShown || worseFirst(d.Drive, t.worst[n-1].Drive) < 0) {
		t.worst = append(t.worst[:min(n, worstShown-1)], d)
		slices.SortStableFunc(t.worst, func(a, b placed) int { return worseFirst(a.Drive, b.Drive) })
	}
	for _, f := range d.Flags {
		if f.Code != design.Assumed || d.Status == design.Error {
			continue
		}
		i := slices.IndexFunc(t.assumed, func(a assumption) bool { return a.column == f.Column })
		if i < 0 {
			i, t.assumed = len(t.assumed), append(t.assumed, assumption{f.Column, 0, d.ID, f.Message})
		}
		t.assumed[i].drives++
	}
	if t.report.Since != "" {
		t.outcomes = append(t.outcomes, placedOutcome{Outcome{d.Sheet, d.ID, d.Fingerprint, d.Status, d.Specification, factor}, d.Row})
	}
}
