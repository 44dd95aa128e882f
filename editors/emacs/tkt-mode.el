;;; tkt-mode.el --- Ticket Entailment files, with Eglot  -*- lexical-binding: t -*-

;;; Commentary:
;; Load this file, and have tkt on the PATH.  Verdicts are inlay hints, which need Emacs 29.

;;; Code:

(defvar eglot-server-programs)

(define-derived-mode tkt-mode prog-mode "tkt"
  "Major mode for .tkt files."
  (modify-syntax-entry ?# "<")
  (modify-syntax-entry ?\n ">")
  (modify-syntax-entry ?\\ ".")
  (setq-local comment-start "# "
              font-lock-defaults '(nil)))

(add-to-list 'auto-mode-alist '("\\.tkt\\'" . tkt-mode))
(with-eval-after-load 'eglot
  (add-to-list 'eglot-server-programs '(tkt-mode "tkt" "lsp")))
(add-hook 'tkt-mode-hook #'eglot-ensure)

(provide 'tkt-mode)
;;; tkt-mode.el ends here
