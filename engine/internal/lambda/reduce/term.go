package reduce

import (
	"strconv"
	"strings"

	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/lambda/elab"
)

// term is an untyped term. It is immutable, so its parts may be shared.
type term struct {
	fn, arg, body *term
	name          string       // of a free variable or a constant; of an abstraction, as its variable was written
	constant      *kernel.Term // a combinator or a lemma
	index         int          // of a bound variable: the binders up to its own, from 1
	reach         int          // the greatest index that points out of the term
	size          int          // in names and binders, written out; it stops a little past MaxSize
}

func bound(index int) *term { return &term{index: index, reach: index, size: 1} }

func apply(fn *term, args ...*term) *term {
	for _, arg := range args {
		fn = &term{fn: fn, arg: arg, reach: max(fn.reach, arg.reach), size: min(fn.size+arg.size, MaxSize+1)}
	}
	return fn
}

func abstract(name string, body *term) *term {
	return &term{name: name, body: body, reach: max(0, body.reach-1), size: min(body.size+1, MaxSize+1)}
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
	return &term{name: t.Name, constant: t.Const, size: 1}
}

func fromKernel(t *kernel.Term) *term {
	if t.IsLeaf() {
		return &term{name: t.String(), constant: t, size: 1}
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
		p.out.WriteString(p.binders[len(p.binders)-t.index])
	default:
		p.out.WriteString(t.name)
	}
}

func (p *printer) abstraction(t *term) {
	name := t.name
	for n := len(p.binders); p.taken[name]; n++ {
		name = t.name + "'"
		if p.taken[name] {
			name = t.name + strconv.Itoa(n)
		}
	}
	p.taken[name], p.binders = true, append(p.binders, name)
	p.out.WriteString(name)
	if t.body.body != nil && p.out.Len() <= p.most {
		p.out.WriteByte(' ')
		p.abstraction(t.body)
	} else {
		p.out.WriteString(". ")
		p.write(t.body, false)
	}
	p.taken[name], p.binders = false, p.binders[:len(p.binders)-1]
}
