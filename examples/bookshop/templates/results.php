<ul>
<?php foreach ($books as $book): ?>
  <li><a href="book.php?id=<?= (int) $book['id'] ?>"><?= escaped($book['title']) ?></a></li>
<?php endforeach ?>
</ul>
<form action="search.php">
  <input name="q" value="<?= strip_tags($words) /* expect: xss */ ?>">
  <input name="author" value="<?= escaped($author) ?>">
  <button>Search again</button>
</form>
