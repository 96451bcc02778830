<footer>
    <p><?php echo $dish; /* expect: xss */ ?></p>
    <p><?php echo $kitchen; ?></p>
</footer>
