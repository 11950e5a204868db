package book

import (
	"bytes"
	"cmp"
	"io"
	"runtime"
	"sync"

	"github.com/klauspost/compress/flate"
)

const blockSize = 1 << 19

// block is a piece of a part, with the means to compress it.
type block struct {
	plain      []byte
	packed     bytes.Buffer
	compressor *flate.Writer
	done       sync.WaitGroup
}

var blocks = sync.Pool{New: func() any {
	compressor, _ := flate.NewWriter(nil, 3) // the level is valid
	return &block{compressor: compressor}
}}

// deflater compresses blocks on every core. Each but the last ends on a byte
// with a flush, so that together they are one ordinary stream.
type deflater struct {
	out     io.Writer
	filling *block
	pending []*block
	err     error
}

func newDeflater(out io.Writer) (io.WriteCloser, error) {
	return &deflater{out: out, filling: blocks.Get().(*block)}, nil
}

func (d *deflater) Write(p []byte) (int, error) {
	for rest := p; len(rest) > 0; {
		n := min(len(rest), blockSize-len(d.filling.plain))
		if d.filling.plain, rest = append(d.filling.plain, rest[:n]...), rest[n:]; len(d.filling.plain) == blockSize {
			d.send((*flate.Writer).Flush, min(runtime.GOMAXPROCS(0), 8)+1)
			d.filling = blocks.Get().(*block)
		}
	}
	return len(p), d.err
}

func (d *deflater) Close() error {
	d.send((*flate.Writer).Close, 0)
	return d.err
}

// send starts the block in hand, and writes out all but so many of those started.
func (d *deflater) send(end func(*flate.Writer) error, leave int) {
	b := d.filling
	b.done.Go(func() {
		b.compressor.Reset(&b.packed)
		_, _ = b.compressor.Write(b.plain) // a Buffer cannot fail
		_ = end(b.compressor)
	})
	for d.pending = append(d.pending, b); len(d.pending) > leave; d.pending = d.pending[1:] {
		first := d.pending[0]
		first.done.Wait()
		_, err := first.packed.WriteTo(d.out)
		d.err, first.plain = cmp.Or(d.err, err), first.plain[:0]
		first.packed.Reset()
		blocks.Put(first)
	}
}
