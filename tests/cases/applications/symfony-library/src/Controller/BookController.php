<?php
namespace App\Controller;

use App\Repository\BookRepository;
use Symfony\Bundle\FrameworkBundle\Controller\AbstractController;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\Process\Process;
use Symfony\Component\Routing\Annotation\Route;

class BookController extends AbstractController
{
    /** @Route("/books/{shelf}") */
    public function shelf(string $shelf, Request $request, BookRepository $books): Response
    {
        $books->onShelf($shelf);
        $books->byAuthor($request->query->get('author'));
        $book = $books->find($request->query->get('id'));
        return new Response('<h1>' . $book->getTitle() . '</h1>');
    }

    #[Route('/books/print', methods: ['POST'])]
    public function print(Request $request): Response
    {
        $job = json_decode($request->getContent(), true);
        (new Process(['lp', '-d', $job['printer']]))->run();
        Process::fromShellCommandline('lp -d ' . $job['printer'])->run(); // expect: cmdi

        if ($job['download']) {
            return $this->file($this->getParameter('books_dir') . '/' . $job['file']); // expect: path-traversal
        }
        if ($job['stay']) {
            return $this->redirect($this->generateUrl('books', ['printer' => $job['printer']]));
        }
        return $this->redirect($job['next']); // expect: open-redirect
    }
}
