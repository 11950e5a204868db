package xlsx

import (
	"bufio"
	"bytes"
	"errors"
	"strconv"
	"unicode/utf8"
)

var errMalformed = errors.New("malformed")

// walk visits the elements of a part by their local names. start gets the raw
// attributes, and end the text since the last opening tag; both hold only for
// the call. A part that stops before its root closes is an error.
//
// encoding/xml would take a quarter of a large run here, on one core. A fuzz
// test holds this against it.
func walk(r *bufio.Reader, start, end func(name, rest []byte) error) (err error) {
	var text, tag, open []byte // open holds the names of the open elements, each after a space
	for err == nil {
		from := len(text)
		if text, err = until(r, '<', text); err != nil {
			return err
		}
		if text, err = resolve(text, from); err != nil {
			return err
		}
		if tag, err = readTag(r, tag[:0]); err != nil {
			return err
		}
		switch data, raw := bytes.CutPrefix(tag, []byte("![CDATA[")); {
		case raw:
			text = append(text, data[:len(data)-2]...)
			continue
		case len(tag) == 0:
			return errMalformed
		case tag[0] == '!' || tag[0] == '?':
			continue
		}
		closes, empty := tag[0] == '/', tag[len(tag)-1] == '/'
		name, rest := splitName(bytes.TrimPrefix(tag, []byte("/")))
		local := name[bytes.IndexByte(name, ':')+1:]
		if !closes {
			open, text = append(append(open, ' '), name...), text[:0]
			if err = start(local, rest); err != nil || !empty {
				continue
			}
		}
		at := len(open) - len(name) - 1
		if at < 0 || open[at] != ' ' || !bytes.Equal(open[at+1:], name) {
			return errMalformed
		}
		if open = open[:at]; at == 0 {
			return nil
		}
		err = end(local, text)
	}
	return err
}

// until appends what comes before a mark, and passes the mark.
func until(r *bufio.Reader, mark byte, to []byte) ([]byte, error) {
	for {
		chunk, err := r.ReadSlice(mark)
		if err == nil {
			return append(to, chunk[:len(chunk)-1]...), nil
		} else if !errors.Is(err, bufio.ErrBufferFull) {
			return nil, err
		}
		to = append(to, chunk...)
	}
}

// readTag reads to the > that ends a tag, which one in a value or a comment does not.
func readTag(r *bufio.Reader, tag []byte) (_ []byte, err error) {
	var quote byte
	for {
		from := len(tag)
		if tag, err = until(r, '>', tag); err != nil || len(tag) == 0 {
			return tag, err
		}
		var ended bool
		switch {
		case tag[0] == '?':
			ended = len(tag) > 1 && tag[len(tag)-1] == '?'
		case tag[0] != '!':
			for _, c := range tag[from:] {
				if c == quote {
					quote = 0
				} else if quote == 0 && (c == '"' || c == '\'') {
					quote = c
				}
			}
			ended = quote == 0
		case bytes.HasPrefix(tag, []byte("!--")):
			ended = len(tag) > 4 && bytes.HasSuffix(tag, []byte("--"))
		case bytes.HasPrefix(tag, []byte("![CDATA[")):
			ended = bytes.HasSuffix(tag, []byte("]]"))
		default:
			return nil, errMalformed // no workbook has a document type
		}
		if ended {
			return tag, nil
		}
		tag = append(tag, '>')
	}
}

func splitName(tag []byte) (name, rest []byte) {
	for i, c := range tag {
		if c <= ' ' || c == '/' || c == '=' {
			return tag[:i], tag[i:]
		}
	}
	return tag, nil
}

// nextAttr splits off the first attribute. Its name is empty if there is none.
func nextAttr(attrs []byte) (name, value, rest []byte) {
	for len(attrs) > 0 && attrs[0] <= ' ' {
		attrs = attrs[1:]
	}
	name, rest = splitName(attrs)
	for i, c := range rest {
		if c == '"' || c == '\'' {
			value, rest, _ = bytes.Cut(rest[i+1:], []byte{c})
			return name, value, rest
		}
	}
	return nil, nil, nil
}

func attr(attrs []byte, want string) []byte {
	for name, value, rest := nextAttr(attrs); len(name) > 0; name, value, rest = nextAttr(rest) {
		if string(name) == want {
			return value
		}
	}
	return nil
}

var entities = map[string]rune{"amp": '&', "lt": '<', "gt": '>', "quot": '"', "apos": '\''}

// resolve reads the entities and line ends in text[from:], in place.
func resolve(text []byte, from int) ([]byte, error) {
	rest := text[from:]
	if len(rest) == 0 || bytes.IndexByte(rest, '&') < 0 && bytes.IndexByte(rest, '\r') < 0 {
		return text, nil
	}
	for text = text[:from]; len(rest) > 0; {
		c := rest[0]
		switch rest = rest[1:]; c {
		case '\r':
			rest = bytes.TrimPrefix(rest, []byte("\n"))
			text = append(text, '\n')
		case '&':
			name, after, ended := bytes.Cut(rest, []byte(";"))
			r, known := entities[string(name)]
			if digits, numeric := bytes.CutPrefix(name, []byte("#")); numeric {
				base := 10
				if hex, ok := bytes.CutPrefix(digits, []byte("x")); ok {
					digits, base = hex, 16
				}
				code, err := strconv.ParseUint(string(digits), base, 21)
				r, known = rune(code), err == nil
			}
			if !ended || !known {
				return nil, errMalformed
			}
			text, rest = utf8.AppendRune(text, r), after
		default:
			text = append(text, c)
		}
	}
	return text, nil
}
