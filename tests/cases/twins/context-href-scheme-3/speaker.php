<?php
$site = htmlentities($_POST['site'], ENT_QUOTES);
$handle = rawurlencode($_POST['site']);
?>
<aside>
    <a class="site" href='https://talks.example/out?to=<?= $site ?>'>Tracked link</a>
    <a class="site" href='<?= $site /* expect: xss */ ?>'>Home page</a>
    <iframe src="/embed/<?= $handle ?>"></iframe>
    <iframe src="<?= $site /* expect: xss */ ?>"></iframe>
    <span data-site="<?= $site ?>">Slides</span>
</aside>
