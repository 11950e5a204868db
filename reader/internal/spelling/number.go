package spelling

import (
	"math"
	"strconv"
	"strings"
)

// Number is a number as it was typed.
type Number struct {
	Value float64
	// Mark is the decimal mark that the spelling shows its writer to use, or zero.
	Mark byte
	// Doubtful is the mark of a number such as 1,750. Value takes it as a
	// decimal mark, and it may as well group the thousands.
	Doubtful byte
}

// Grouped is the other reading of a doubtful number.
func (n Number) Grouped() float64 { return math.Round(n.Value * 1000) }

// OtherMark is the comma for the point, and the point for the comma.
func OtherMark(mark byte) byte { return mark ^ ',' ^ '.' }

func digits(text string) int {
	n := 0
	for n < len(text) && text[n] >= '0' && text[n] <= '9' {
		n++
	}
	return n
}

// fraction reads a/b where a is 1, or a < b and b is one that rules are marked in.
func fraction(text string) (value float64, rest string, ok bool) {
	i := digits(text)
	if i == 0 || i > 2 || !strings.HasPrefix(text[i:], "/") {
		return 0, text, false
	}
	j := digits(text[i+1:])
	a, _ := strconv.Atoi(text[:i])
	b, _ := strconv.Atoi(text[i+1:][:min(j, 4)])
	rest = text[i+1+j:]
	decimal := len(rest) > 1 && (rest[0] == '.' || rest[0] == ',') && digits(rest[1:]) > 0
	ruled := a > 0 && a < b && (b == 3 || b >= 4 && b <= 64 && b&(b-1) == 0)
	if j == 0 || j > 3 || b == 0 || decimal || a != 1 && !ruled {
		return 0, text, false
	}
	return float64(a) / float64(b), rest, true
}

// ReadNumber reads the unsigned number that cleaned text begins with.
func ReadNumber(text string) (n Number, rest string, ok bool) {
	if n.Value, rest, ok = fraction(text); ok {
		return n, rest, true
	}
	if i := digits(text); i > 0 && i < 5 {
		if after := strings.TrimLeft(text[i:], " -"); len(after) < len(text[i:]) {
			if part, rest, ok := fraction(after); ok && part < 1 {
				whole, _ := strconv.Atoi(text[:i])
				return Number{Value: float64(whole) + part}, rest, true
			}
		}
	}
	return decimal(text)
}

func decimal(text string) (n Number, rest string, ok bool) {
	lead := digits(text)
	plain, end := []byte(text[:lead]), lead
	groups := lead > 0 && lead <= 3 && text[0] != '0'
	var group, mark byte
	for end+1 < len(text) && mark == 0 {
		sep, run := text[end], digits(text[end+1:])
		grouping := groups && run == 3 && (group == 0 || group == sep) && strings.ContainsRune("., '", rune(sep))
		if !grouping && (run == 0 || sep != '.' && sep != ',' || sep == group) {
			break
		}
		if grouping {
			group = sep
		} else {
			mark, plain = sep, append(plain, '.')
		}
		plain, end = append(plain, text[end+1:][:run]...), end+1+run
	}
	rest, n.Mark = text[end:], mark
	if power := exponent(rest); power > 0 && end > 0 {
		if group != 0 && end == lead+4 { // 1.750E+03
			plain, group, n.Mark = []byte(text[:lead]+"."+text[lead+1:end]), 0, group
		}
		plain, rest = append(plain, rest[:power]...), rest[power:]
	} else if (rest == "." || strings.HasPrefix(rest, ". ")) && mark == 0 {
		rest = rest[1:]
	}
	value, err := strconv.ParseFloat(string(plain), 64)
	if n.Value = value; (group == '.' || group == ',') && end == lead+4 {
		n.Value, n.Doubtful = value/1000, group
	} else if group == '.' || group == ',' {
		n.Mark = OtherMark(group)
	}
	return n, rest, err == nil
}

// exponent is the length of the E+03 that text begins with, or zero.
func exponent(text string) int {
	if len(text) < 2 || text[0]|0x20 != 'e' {
		return 0
	}
	at := 1
	if text[1] == '+' || text[1] == '-' {
		at++
	}
	if n := digits(text[at:]); n > 0 {
		return at + n
	}
	return 0
}
