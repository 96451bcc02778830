<?php
$next = $_GET['next'];

if ($_GET['a']) {
    header('Location: /' . $next); // expect: open-redirect
} elseif ($_GET['b']) {
    header('Location: /account/' . $next);
} elseif ($_GET['c'] && preg_match('#^/[a-z0-9_-]+$#', $next)) {
    header("Location: $next");
} elseif ($_GET['d'] && $next[0] === '/') {
    header("location: $next"); // expect: open-redirect
} elseif ($_GET['e'] && filter_var($next, FILTER_VALIDATE_URL)) {
    header('Location:' . $next); // expect: open-redirect
} elseif ($_GET['f']) {
    header('Refresh: 3; url=' . $next); // expect: open-redirect
} elseif ($_GET['g']) {
    header('Location: ' . htmlspecialchars($next)); // expect: open-redirect
} else {
    header('Location: ' . basename($next) . '.php?from=' . $next);
}
