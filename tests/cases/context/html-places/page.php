<?php
$text = htmlspecialchars($_GET['text']);
?>
<title><?= $text ?></title>
<meta http-equiv="refresh" content="0; url=/home?from=<?= urlencode($_GET['text']) ?>">
<img src="/pictures/<?= $text ?>" alt="<?= $text ?>">
<script src="<?= $text /* expect: xss */ ?>"></script>
<a href="javascript:open('<?= $text /* expect: xss */ ?>')">Open</a>
<A HREF = "<?= $text /* expect: xss */ ?>">Open</A>
<<?= $text /* expect: xss */ ?>>
<script>
    // it's a comment
    var a = '<?= $text ?>';
    if (a < 3) { b = <?= $text /* expect: xss */ ?>; }
</script>
<p>It's <?= $text ?> and 3 > 2</p>
<div data-config='<?= json_encode($_GET['text']) /* expect: xss */ ?>'></div>
<div data-config="<?= htmlspecialchars(json_encode($_GET['text'])) ?>"></div>
<button onclick="go(<?= htmlspecialchars(json_encode($_GET['text'])) ?>)">Go</button>
