<?php
$term = $_GET['term'] ?? '';
$state = base64_encode($_GET['state'] ?? '');
$next = http_build_query(['term' => $term, 'page' => 2], '', '&amp;');
?>
<nav>
<a href="search.php?<?= $next ?>">Next</a>
<a href="/tags/<?= rawurlencode($term) ?>">Tag page</a>
<input type="hidden" name="state" value="<?= $state ?>">
<a href="feed.php?term=<?= str_replace(' ', '+', $term) /* expect: xss */ ?>">Feed</a>
<span><?= base64_decode($state) /* expect: xss */ ?></span>
</nav>
