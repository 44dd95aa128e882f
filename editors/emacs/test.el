;;; test.el --- Uses the server from Eglot, in a batch Emacs  -*- lexical-binding: t -*-

(setq native-comp-jit-compilation nil
      native-comp-enable-subr-trampolines nil)
(require 'eglot)
(defconst here (file-name-directory load-file-name))
(load (expand-file-name "tkt-mode.el" here) nil t)

(defun wait-for (what condition)
  (let ((deadline (+ (float-time) 30)))
    (while (not (funcall condition))
      (when (> (float-time) deadline)
        (error "Gave up waiting for %s" what))
      (accept-process-output nil 0.05)))
  (message "ok  %s" what))

(defun shown-hints ()
  (mapconcat (lambda (overlay) (or (overlay-get overlay 'before-string) (overlay-get overlay 'after-string) ""))
             (overlays-in (point-min) (1+ (point-max))) " "))

(find-file (make-temp-file "logic" nil ".tkt" "theorem i : p -> p\n"))
(goto-char (point-max))
(insert-file-contents (expand-file-name "../../engine/testdata/slow.txt" here))
(setq-default eglot-workspace-configuration '(:tkt (:timeout 1)))
(run-hooks 'post-command-hook)
(wait-for "the server" #'eglot-current-server)

;; A batch Emacs draws nothing, so this stands for the one redisplay that follows an edit.
(eglot--update-hints (point-min) (point-max))
(wait-for "a verdict that takes a second" (lambda () (string-match-p "undecided" (shown-hints))))
(wait-for "a quick verdict" (lambda () (string-match-p "provable by I" (shown-hints))))

(goto-char (point-min))
(eglot-execute (eglot-current-server) (car (eglot-code-actions (point) (point) "quickfix")))
(wait-for "the inserted proof" (lambda () (string-prefix-p "theorem i : p -> p = I\n" (buffer-string))))
