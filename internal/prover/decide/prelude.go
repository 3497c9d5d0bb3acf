package decide

// Prelude declares Cypher's values to Z3. Every real value has an image among these that respects
// the operations below, so what Z3 cannot satisfy, no graph can.
//
// A number is a real and a form; the infinities are reals beyond every float. A string is its place
// in the order of strings. Everything else is a kind and an integer, about which little is known.
const Prelude = `
(declare-datatypes ((Form 0)) (((integer) (float) (negzero))))
(declare-datatypes ((K 0)) (((klist) (kmap) (knode) (krel) (kpath) (kdate) (ktime) (klocaltime) (kdatetime) (klocaldatetime) (kduration) (kpoint))))
(declare-datatypes ((V 0)) (((null) (bool (truth Bool)) (num (real Real) (form Form)) (nan) (str (rank Real)) (obj (kind K) (id Int)))))
(declare-fun whole (Real) Bool)
(declare-fun class (V) Int)
(declare-fun solid-inside (V) Bool)
(declare-fun truthy-other (V) Bool)
(declare-fun less-obj (V V) Bool)
(declare-fun not-less-obj (V V) Bool)
(declare-fun at-most-obj (V V) Bool)
(declare-fun not-at-most-obj (V V) Bool)
(define-fun is-int* ((v V)) Bool (and ((_ is num) v) (= (form v) integer)))
(define-fun is-float* ((v V)) Bool (or (= v nan) (and ((_ is num) v) (not (= (form v) integer)))))
(define-fun is-kind ((v V) (k K)) Bool (and ((_ is obj) v) (= (kind v) k)))
(define-fun is-container ((v V)) Bool (or (is-kind v klist) (is-kind v kmap)))
(define-fun is-loose ((v V)) Bool (or (is-container v) (is-kind v kpoint)))
(define-fun valid ((v V)) Bool (and (=> (is-int* v) (whole (real v))) (=> (and ((_ is num) v) (= (form v) negzero)) (= (real v) 0.0))))
(define-fun canon ((v V)) V
  (ite ((_ is num) v) (num (real v) (ite (whole (real v)) integer float))
  (ite (is-loose v) (obj (kind v) (class v)) v)))
(define-fun solid ((v V)) Bool (and (not (= v null)) (not (= v nan)) (=> (is-loose v) (solid-inside v))))
(define-fun truthy ((v V)) Bool (ite ((_ is bool) v) (truth v) (and (not (= v null)) (truthy-other (canon v)))))
(define-fun nums ((a V) (b V)) Bool (and ((_ is num) a) ((_ is num) b)))
(define-fun strs ((a V) (b V)) Bool (and ((_ is str) a) ((_ is str) b)))
(define-fun bools ((a V) (b V)) Bool (and ((_ is bool) a) ((_ is bool) b)))
(define-fun objs ((a V) (b V)) Bool (and ((_ is obj) a) ((_ is obj) b) (= (kind a) (kind b))))
(define-fun dated ((a V)) Bool (or (= (kind a) kdate) (= (kind a) klocaltime) (= (kind a) klocaldatetime)))
(define-fun linear ((a V) (b V)) Bool (or (nums a b) (strs a b) (bools a b) (and (objs a b) (dated a))))
(define-fun partial ((a V) (b V)) Bool (and (objs a b) (not (dated a))))
(define-fun nans ((a V) (b V)) Bool (or (and (= a nan) (or (= b nan) ((_ is num) b))) (and (= b nan) ((_ is num) a))))
(define-fun below ((a V) (b V)) Bool
  (ite ((_ is num) a) (< (real a) (real b))
  (ite ((_ is str) a) (< (rank a) (rank b))
  (ite ((_ is bool) a) (and (not (truth a)) (truth b)) (< (id a) (id b))))))
(define-fun less ((a V) (b V)) Bool (or (and (linear a b) (below a b)) (and (partial a b) (less-obj a b))))
(define-fun at-most ((a V) (b V)) Bool
  (or (and (linear a b) (not (below b a))) (and (partial a b) (or (less-obj a b) (at-most-obj a b)))))
(define-fun not-less ((a V) (b V)) Bool
  (or (and (linear a b) (not (below a b))) (nans a b) (and (partial a b) (not (less-obj a b)) (not-less-obj a b))))
(define-fun not-at-most ((a V) (b V)) Bool
  (or (and (linear a b) (below b a)) (nans a b) (and (partial a b) (not (at-most a b)) (not-at-most-obj a b))))
`
