<p><?php echo $size; ?></p>
<p><?php echo $words; // expect: xss ?></p>
