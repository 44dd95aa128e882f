package reduce

import (
	"cmp"
	"hash/maphash"
	"strconv"
	"strings"

	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/lambda/elab"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// term is an untyped term. It is immutable, so its parts may be shared.
type term struct {
	fn, arg, body *term
	name          string       // of a free variable or a constant; of an abstraction, as its variable was written
	constant      *kernel.Term // a combinator or a lemma
	index         int          // of a bound variable: the binders up to its own, from 1
	reach         int          // the greatest index that points out of the term
	size          int          // in names and binders, written out; it stops a little past MaxSize
	hash          uint64       // the same for terms that differ only in the names of bound variables
	arguments     int          // of an application: how many its head has
	front         *term        // of one with more of them than a line can show: the head with as many as it can
}

var seed = maphash.MakeSeed()

func mix(a, b uint64) uint64 { return maphash.Comparable(seed, [2]uint64{a, b}) }

func bound(index int) *term { return &term{index: index, reach: index, size: 1, hash: uint64(index)} }

func named(name string, constant *kernel.Term) *term {
	return &term{name: name, constant: constant, size: 1, hash: maphash.String(seed, name)}
}

func apply(fn *term, args ...*term) *term {
	for _, arg := range args {
		whole := &term{fn: fn, arg: arg, reach: max(fn.reach, arg.reach), size: min(fn.size+arg.size, MaxSize+1)}
		whole.hash = mix(fn.hash, arg.hash)
		whole.arguments = fn.arguments + 1
		if fn.arguments >= longestShown {
			whole.front = cmp.Or(fn.front, fn)
		}
		fn = whole
	}
	return fn
}

func abstract(name string, body *term) *term {
	return &term{name: name, body: body, reach: max(0, body.reach-1), size: min(body.size+1, MaxSize+1), hash: mix(0, body.hash)}
}

func fromWritten(t *elab.Term, binders []string) *term {
	switch t.Kind {
	case elab.Application:
		return apply(fromWritten(t.Fn, binders), fromWritten(t.Arg, binders))
	case elab.Abstraction:
		return abstract(t.Name, fromWritten(t.Body, append(binders, t.Name)))
	case elab.Variable:
		for i := len(binders) - 1; i >= 0; i-- {
			if binders[i] == t.Name {
				return bound(len(binders) - i)
			}
		}
	default:
	}
	return named(t.Name, t.Const)
}

func fromKernel(t *kernel.Term) *term {
	if t.IsLeaf() {
		return named(combinator.Write(t), t)
	}
	return apply(fromKernel(t.Fn()), fromKernel(t.Arg()))
}

// rebound replaces each variable that points out of a term, which stands under so many binders of its own.
func (t *term) rebound(depth int, replace func(index, depth int) *term) *term {
	switch {
	case t.reach <= depth:
		return t
	case t.fn != nil:
		return apply(t.fn.rebound(depth, replace), t.arg.rebound(depth, replace))
	case t.body != nil:
		return abstract(t.name, t.body.rebound(depth+1, replace))
	default:
		return replace(t.index, depth)
	}
}

// instantiate is the body of an abstraction with a value for its variable.
func (t *term) instantiate(value *term) *term {
	lifted := map[int]*term{0: value} // by the binders that it is put under
	return t.body.rebound(0, func(index, depth int) *term {
		if index > depth+1 {
			return bound(index - 1)
		}
		if lifted[depth] == nil {
			lifted[depth] = value.rebound(0, func(index, _ int) *term { return bound(index + depth) })
		}
		return lifted[depth]
	})
}

// printer gives a variable a prime or a number, so that it differs from the free names and from the variables around it.
type printer struct {
	out     strings.Builder
	most    int // bytes
	taken   map[string]bool
	binders []string
}

func (p *printer) write(t *term, isBracketed bool) {
	if p.out.Len() > p.most {
		return
	}
	if isBracketed {
		p.out.WriteByte('(')
		defer p.out.WriteByte(')')
	}
	switch {
	case t.front != nil && p.most <= longestShown:
		p.write(t.front, false)
	case t.fn != nil:
		p.write(t.fn, t.fn.body != nil)
		if p.out.Len() <= p.most {
			p.out.WriteByte(' ')
		}
		p.write(t.arg, t.arg.fn != nil || t.arg.body != nil)
	case t.body != nil:
		p.out.WriteByte('\\')
		p.abstraction(t)
	case t.index > 0:
		p.name(p.binders[len(p.binders)-t.index])
	default:
		p.name(t.name)
	}
}

// name writes no more of a long one than shows that the text is cut short.
func (p *printer) name(name string) { p.out.WriteString(name[:min(len(name), p.most+1)]) }

func (p *printer) abstraction(t *term) {
	name := t.name
	for n := len(p.binders); p.taken[name]; n++ {
		name = t.name + "'"
		if p.taken[name] {
			name = t.name + strconv.Itoa(n)
		}
	}
	p.taken[name] = true
	p.binders = append(p.binders, name)
	p.name(name)
	if t.body.body != nil && p.out.Len() <= p.most {
		p.out.WriteByte(' ')
		p.abstraction(t.body)
	} else {
		p.out.WriteString(". ")
		p.write(t.body, false)
	}
	p.taken[name] = false
	p.binders = p.binders[:len(p.binders)-1]
}
